// A build plugin. Cytoscape's own bundle cannot be shaken, and a quarter of it is graph algorithms, layouts
// and WebGL, which the page never uses. So it is built from its sources, without those.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { normalizePath } from "vite";

const source = (path) => normalizePath(resolve("node_modules/cytoscape/src", path));

const STAND_INS = new Map([
  [source("collection/algorithms/index.mjs"), "export default {};"],
  [source("extensions/renderer/canvas/webgl/drawing-redraw-webgl.mjs"), "export default {};"],
  [
    source("extensions/layout/index.mjs"),
    `import impl from "./preset.mjs"; export default [{ name: "preset", impl }];`,
  ],
]);

export function slimCytoscape() {
  return {
    name: "slim-cytoscape",
    apply: "build",
    enforce: "pre",
    buildStart() {
      for (const path of STAND_INS.keys())
        if (!existsSync(path)) this.error(`Cytoscape no longer has ${path}.`);
    },
    resolveId: (name) => (name === "cytoscape" ? source("index.mjs") : undefined),
    load: (id) => STAND_INS.get(id),
  };
}
