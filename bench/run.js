// node bench/run.js [EDGE_LIST]: times ranking beside its peers, on seeded graphs or on the file given.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { bundle } from "./bundle.js";
import { seededGraph } from "./graphs.js";
import { benchRanking } from "./ranking.js";

const { positionals: files } = parseArgs({ allowPositionals: true });
const folder = mkdtempSync(join(tmpdir(), "pagerank-bench-"));
try {
  const engine = await bundle(folder);
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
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
} finally {
  rmSync(folder, { recursive: true });
}
