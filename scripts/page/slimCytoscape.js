// A build plugin. Cytoscape's own bundle cannot be shaken, and a third of it is graph algorithms, layouts
// and painting, which the page never uses. So it is built from its sources, without those.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { normalizePath } from "vite";

const source = (path) => normalizePath(resolve("node_modules/cytoscape/src", path));

const canvas = (name) => source(`extensions/renderer/canvas/${name}.mjs`);

/** A module whose methods of these names do nothing. */
const idle = (...names) => `export default { ${names.map((name) => `${name}() {}`)} };`;

const STAND_INS = new Map([
  [canvas("drawing-nodes"), idle("drawNode", "drawNodeOverlay", "drawNodeUnderlay")],
  [canvas("drawing-edges"), idle("drawEdge", "drawEdgeOverlay", "drawEdgeUnderlay")],
  ...["drawing-images", "drawing-shapes", "export-image", "webgl/drawing-redraw-webgl"].map((name) => [
    canvas(name),
    idle(),
  ]),
  [source("collection/algorithms/index.mjs"), idle()],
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
