import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Each folder of src/, and the folders that it may import. */
const LAYERS = {
  graph: [],
  rank: ["graph"],
  formats: ["graph", "rank"],
  examples: ["graph", "rank", "formats"],
  worker: ["graph", "rank", "formats"],
  state: ["graph", "rank", "formats", "examples", "worker"],
  ui: ["graph", "rank", "formats", "examples", "worker", "state"],
  cli: ["graph", "rank", "formats"],
};
const PURE = ["graph", "rank", "formats", "examples"];

function layerRules([layer, allowed]) {
  const barred = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${barred.join("|")})/`,
      message: `${layer} may import only: ${allowed.join(", ") || "itself"}.`,
    },
  ];
  if (layer !== "cli") patterns.push({ regex: "^node:", message: "Only the command runs in Node." });
  if (layer !== "ui") patterns.push({ regex: "^react(-dom)?($|/)", message: "React stays in ui." });
  const browserGlobals = PURE.includes(layer)
    ? ["window", "document", "location", "navigator", "process"]
    : [];
  return {
    files: [`src/${layer}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": ["error", ...browserGlobals],
    },
  };
}

export default defineConfig(
  { ignores: ["dist", "test-results"] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ["src/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/consistent-type-imports": "error",
      eqeqeq: "error",
    },
  },
  {
    files: ["src/ui/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  Object.entries(LAYERS).map(layerRules),
);
