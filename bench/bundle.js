import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "vite";

const root = fileURLToPath(new URL("..", import.meta.url));

/** Builds cli.js and engine.js into the folder, as the command is built for shipping, and loads the engine. */
export async function bundle(folder) {
  const shipping = { root, configFile: join(root, "vite.cli.config.ts"), logLevel: "error" };
  await build({ ...shipping, build: { outDir: folder } });
  await build({
    ...shipping,
    build: {
      outDir: folder,
      ssr: "bench/engine.js",
      rolldownOptions: { output: { entryFileNames: "engine.js" } },
    },
  });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  return import(pathToFileURL(join(folder, "engine.js")).href);
}
