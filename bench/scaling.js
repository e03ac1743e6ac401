// How each variant's time grows with the links, and what a sweep of d costs beside one run.
import { seededGraph } from "./graphs.js";
import { figure, printTable, timed } from "./measure.js";

export function benchScaling(engine) {
  const { buildModel, InputError, resolveSettings, solve, sweepDamping, VARIANTS } = engine;
  const graphs = [1e5, 1e6].map((links) => seededGraph(engine, links, 0.01));
  const rows = Object.keys(VARIANTS).map((variant) => {
    const settings = resolveSettings({ variant, tol: 0, "max-steps": 30 });
    try {
      const [small, large] = graphs.map((graph) => timed(() => solve(buildModel(graph, settings)), 5).ms);
      return [variant, figure(small), figure(large), figure(large / small)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return [variant, "", "refused: too many derived links", ""];
    }
  });
  printTable(["Weighing and 30 steps", "100,000 links, ms", "a million, ms", "ratio"], rows);

  const sweeps = [
    ["fast-mixing", seededGraph(engine, 1e6, 0)],
    ["slow-mixing", graphs[1]],
  ].map(([name, graph]) => {
    const model = buildModel(graph, resolveSettings({ d: 0.99 }));
    const run = timed(() => solve(model), 3).ms;
    const sweep = timed(() => sweepDamping(model, [0, 1, 2, 3, 4, 5, 6, 7]), 3).ms;
    return [name, figure(run), figure(sweep), figure(sweep / run)];
  });
  printTable(["A million links", "one run at d = 0.99, ms", "sweep of 100, ms", "ratio"], sweeps);
}
