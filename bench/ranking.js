// One graph: every contender's time and true error, and then the ratios that the targets are set in.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { forEachLink } from "./graphs.js";
import { figure, printTable, timed } from "./measure.js";
import { D, PEERS } from "./peers.js";
import { pythonWith } from "./python.js";

const WANTED_ERROR = 1e-8;
const TOLERANCES = [1e-8, 1e-9, 1e-10];
const TARGETS_FROM_LINKS = 1e6;
const PYTHON_PEERS = { igraph: pythonWith("igraph"), networkx: pythonWith("networkx, scipy") };

export function benchRanking(engine, folder, title, graph) {
  const { buildModel, resolveSettings, solve } = engine;
  const links = graph.targets.length;
  console.log(
    `\n## ${title}: ${graph.ids.length.toLocaleString("en-US")} nodes, ${links.toLocaleString("en-US")} links`,
  );

  // The peers are given no weights.
  const model = buildModel(graph, resolveSettings({ d: D, weights: "equal" }));
  const solveWith = (given, shares = model.shares) =>
    solve({ ...model, shares, settings: { ...model.settings, ...given } });
  const truth = solveWith({ tol: 1e-15, "max-steps": 300 }).ranks;
  const ours = (name, solver) => ({
    name,
    build: () => buildModel(listed(engine, graph), model.settings),
    // A copy of the shares is new to the solver, so the time includes all that it prepares.
    solve: (_, tol) => solveWith({ solver, tol }, { ...model.shares }),
    rankOf: ({ ranks }, node) => ranks[node],
  });

  const power = race(ours("Power method", "power"), graph, truth);
  const algebraic = race(ours("Algebraic solver", "algebraic"), graph, truth);
  const peers = PEERS.filter(({ mostNodes = Infinity }) => graph.ids.length <= mostNodes).map((peer) =>
    race(peer, graph, truth),
  );
  const python = racePython(folder, graph, truth);
  printTable(
    ["", "build, ms", "solve, ms", "L1 error"],
    [power, algebraic, ...peers, ...Object.values(python)].map(({ name, build, solve, error }) => [
      name,
      figure(build),
      figure(solve),
      error.toExponential(1) + (error > WANTED_ERROR ? " (too large)" : ""),
    ]),
  );

  const fastestPeer = Math.min(
    ...peers.filter(({ error }) => error <= WANTED_ERROR).map(({ solve }) => solve),
  );
  const step = timed(() => solveWith({ tol: 0, "max-steps": 20 })).ms / 20;
  const gather = timeBareGather(model.shares, truth);
  const command = timeCommands(folder, graph);
  const ratios = [
    ["Fastest JavaScript peer ÷ power method", fastestPeer, power.solve, "≥", 3],
    ["Fastest JavaScript peer ÷ algebraic solver", fastestPeer, algebraic.solve, "≥", 8],
    ["igraph ÷ algebraic solver", python.igraph?.solve, algebraic.solve, "≥", 2],
    ["One step ÷ a bare gather", step, gather, "≤", 1.5],
    ["igraph's whole process ÷ the command's", command.igraph, command.ours, "≥", 2.5],
  ];
  printTable(
    ["", "ms", "ratio", "target at a million links"],
    ratios.map(([name, top, bottom, sign, target]) => {
      if (!Number.isFinite(top)) return [name, "not measured", "", `${sign} ${target}`];
      const holds = sign === "≥" ? top / bottom >= target : top / bottom <= target;
      const verdict = links < TARGETS_FROM_LINKS ? "" : holds ? ": met" : ": MISSED";
      return [
        name,
        `${figure(top)} ÷ ${figure(bottom)}`,
        figure(top / bottom),
        `${sign} ${target}${verdict}`,
      ];
    }),
  );
}

/** The graph again, link by link, as the peers must take it. */
function listed({ LinkList }, graph) {
  const list = new LinkList();
  forEachLink(graph, (source, target) => list.add(source, target, 1));
  return { ...list.group(graph.ids.length), ids: graph.ids };
}

/** Tightens the tolerance until the true error is small enough, and times that run. */
function race({ name, build, solve, rankOf }, graph, truth) {
  const built = timed(() => build(graph), 3);
  const errorOf = (result) =>
    truth.reduce((total, rank, node) => total + Math.abs(rank - rankOf(result, node)), 0);
  const tolerance = TOLERANCES.find((tried) => errorOf(solve(built.result, tried)) <= WANTED_ERROR);
  const solved = timed(() => solve(built.result, tolerance ?? TOLERANCES.at(-1)));
  return { name, build: built.ms, solve: solved.ms, error: errorOf(solved.result) };
}

function racePython(folder, graph, truth) {
  const ends = [];
  forEachLink(graph, (source, target) => ends.push(source, target));
  writeFileSync(join(folder, "links.bin"), Int32Array.from(ends));
  writeFileSync(join(folder, "truth.bin"), truth);
  const rows = {};
  for (const [name, run] of Object.entries(PYTHON_PEERS)) {
    if (run) rows[name] = JSON.parse(run(name, folder));
    else console.log(`Not measured: no Python here has ${name}. Set PYTHON to one that does.`);
  }
  return rows;
}

function bareGather({ starts, sources, values }, before, after) {
  for (let node = 0, entry = 0; node < after.length; node++) {
    let received = 0;
    for (const end = starts[node + 1]; entry < end; entry++)
      received += values[entry] * before[sources[entry]];
    after[node] = received;
  }
}

function timeBareGather(shares, ranks) {
  const after = new Float64Array(ranks.length);
  const twenty = () => {
    for (let round = 0; round < 20; round++) bareGather(shares, ranks, after);
  };
  return timed(twenty).ms / 20;
}

/** From starting the process to its end, on a file whose names are text. */
function timeCommands(folder, graph) {
  const file = join(folder, "links.txt");
  const lines = [];
  forEachLink(graph, (source, target) => lines.push(`page-${source} page-${target}\n`));
  writeFileSync(file, lines.join(""));
  const args = [join(folder, "cli.js"), "rank", file, "--json", "--solver", "algebraic"];
  const { igraph } = PYTHON_PEERS;
  return {
    ours: timed(() => execFileSync(process.execPath, args, { maxBuffer: 2 ** 30 }), 3).ms,
    igraph: igraph && timed(() => igraph("whole", file), 3).ms,
  };
}
