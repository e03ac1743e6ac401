import react from "@vitejs/plugin-react";
import { join } from "node:path";
import { defineConfig } from "vite";
import { collectPackages } from "./scripts/notices.js";
import { onePage } from "./scripts/page/onePage.js";
import { slimCytoscape } from "./scripts/page/slimCytoscape.js";
import { slimFonts } from "./scripts/page/slimFonts.js";
import { workerFromChunks } from "./scripts/page/worker.js";

export default defineConfig({
  plugins: [
    react({ jsxImportSource: "translatable" }),
    collectPackages(),
    slimCytoscape(),
    slimFonts(),
    workerFromChunks(),
    onePage(),
  ],
  resolve: {
    alias: {
      // Its built file cannot be shaken, and only one decomposition is used.
      "ml-matrix": join(import.meta.dirname, "node_modules/ml-matrix/src/index.js"),
      translatable: join(import.meta.dirname, "src/ui/kit/translatable"),
      "decode-named-character-reference": join(import.meta.dirname, "scripts/page/namedCharacters.js"),
    },
  },
  build: { reportCompressedSize: false, chunkSizeWarningLimit: Infinity },
});
