// node bench/run.js [EDGE_LIST…] [--only ranking|page|scaling] [--minutes N] [--against PAGE]: see docs/performance.md.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { bundle } from "./bundle.js";
import { seededGraph } from "./graphs.js";
import { benchPage } from "./page.js";
import { benchRanking } from "./ranking.js";
import { benchScaling } from "./scaling.js";

const { positionals: files, values } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string" },
    minutes: { type: "string", default: "0" },
    against: { type: "string" },
  },
});

const PARTS = {
  ranking(engine, folder) {
    for (const file of files) {
      benchRanking(
        engine,
        folder,
        basename(file),
        engine.readGraph(readFileSync(file), { fileName: file }).graph,
      );
    }
    for (const links of files.length > 0 ? [] : [1e4, 1e5, 1e6]) {
      benchRanking(engine, folder, "Fast-mixing", seededGraph(engine, links, 0));
      benchRanking(engine, folder, "Slow-mixing", seededGraph(engine, links, 0.01));
    }
  },
  scaling: benchScaling,
  page: (engine, folder) => benchPage(engine, folder, { ...values, minutes: Number(values.minutes) }),
};

const only = values.only ?? (files.length > 0 ? "ranking" : undefined);
if (only && !Object.hasOwn(PARTS, only)) throw new Error(`--only takes ${Object.keys(PARTS).join(", ")}.`);
const folder = mkdtempSync(join(tmpdir(), "pagerank-bench-"));
try {
  const engine = await bundle(folder);
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
  for (const part of only ? [only] : Object.keys(PARTS)) await PARTS[part](engine, folder);
} finally {
  rmSync(folder, { recursive: true });
}
