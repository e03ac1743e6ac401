// A page's stores live in its modules, so a tab or a reload needs new ones. `src/state` alone is bundled once and
// evaluated for each; all that it imports is pure, and is shared.
import { dirname, isAbsolute, join, resolve } from "node:path";
import { build } from "vite";

const STATE = join(import.meta.dirname, "../../src/state");
const ENTRY = join(import.meta.dirname, "everything.ts");

const stateAlone = {
  name: "state-alone",
  enforce: "pre",
  resolveId(source, importer) {
    const id = source.startsWith(".") ? resolve(dirname(importer), source) : source;
    return id === ENTRY || id.startsWith(STATE) ? null : { id, external: isAbsolute(id) ? "absolute" : true };
  },
};

const { output } = await build({
  configFile: false,
  logLevel: "error",
  publicDir: false,
  plugins: [stateAlone],
  build: { ssr: ENTRY, write: false, rolldownOptions: { output: { format: "cjs", codeSplitting: false } } },
});
const [{ code, imports }] = output;

const load = (id) => import(/* @vite-ignore */ id);
const shared = new Map(await Promise.all(imports.map(async (id) => [id, await load(id)])));
const evaluate = new Function("require", "exports", "load", code.replace(/\bimport\(/g, "load("));

/** All the exports of `src/state`, in one object, from modules that nothing has used. */
export function freshState() {
  const exports = {};
  evaluate((id) => shared.get(id), exports, load);
  return Object.assign({}, ...Object.values(exports.modules));
}
