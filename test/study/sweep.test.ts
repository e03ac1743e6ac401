import fc from "fast-check";
import { expect, it } from "vitest";
import { generateGraph } from "../../src/graph/generators";
import { buildModel } from "../../src/rank/model";
import { resolveSettings, shownRanks } from "../../src/rank/resolve";
import { solve } from "../../src/rank/run";
import { sweepDamping } from "../../src/study/sweep/sweep";
import { anyArrows, anySettings, modelOf } from "./helpers";

const ATTARD = "A, B, C, D, E, F, A>B, B>D, D>A, D>C, A>C, C>A, D>E, F>D";

const sweepAll = (model, onProgress) => sweepDamping(model, [...Array(model.nodeCount).keys()], onProgress);
const solveWith = (model, changes) => solve({ ...model, settings: { ...model.settings, ...changes } });

it("finds that A passes D at 0.44 on Attard's graph", () => {
  const model = modelOf(ATTARD, { variant: "classic" });
  const { crossings } = sweepAll(model);
  expect(crossings[0]).toEqual({ d: expect.closeTo(0.44, 2), passer: 0, passed: 3 });
  for (const { d, passer, passed } of crossings) {
    const { ranks } = solveWith(model, { d, solver: "algebraic" });
    expect(ranks[passer]).toBeCloseTo(ranks[passed], 7);
  }
});

it("refines crossings where there is no series", () => {
  const model = modelOf(ATTARD, { variant: "popularity" });
  const [{ d, passer, passed }] = sweepAll(model).crossings;
  const { ranks } = solveWith(model, { d, solver: "algebraic" });
  expect(ranks[passer]).toBeCloseTo(ranks[passed], 7);
});

it("sees no crossing in ties that never part", () => {
  expect(sweepAll(modelOf("A>B>C>D>E>F>G>A, H>A, I>A")).crossings.filter(({ passer }) => passer > 6)).toEqual(
    [],
  );
  expect(sweepAll(modelOf("A>B>C>A, D<>E")).crossings).toEqual([]);
});

it("leaves a gap from where the run diverges", () => {
  const { points } = sweepAll(modelOf("A<>B:1.6", { split: "raw" }));
  expect(points.filter(({ ranks }) => ranks).map(({ d }) => d)).toEqual(
    [...Array(63).keys()].map((k) => k / 100),
  );
  expect(points).toHaveLength(100);
});

it("gives the limits and step counts of single runs, under any settings", () => {
  fc.assert(
    fc.property(anyArrows, anySettings("power", "gauss-seidel"), (arrows, settings) => {
      const model = modelOf(arrows, settings);
      const { points } = sweepAll(model);
      for (const { d, ranks, steps } of [0, 31, 77, 99].map((place) => points[place])) {
        const limit = solveWith(model, { d, solver: "algebraic" });
        expect(ranks === null).toBe(limit.status === "diverged");
        ranks?.forEach((rank, node) =>
          expect(rank).toBeCloseTo(shownRanks(model.settings, limit.ranks)[node], 7),
        );
        const run = solveWith(model, { d, "max-steps": 5000 });
        if (ranks) expect(steps).toBe(run.status === "converged" ? run.steps : null);
      }
    }),
    { numRuns: 60 },
  );
});

it.each(["standard", "popularity"])("reports coarse values first on a large graph, for %s", (variant) => {
  const graph = generateGraph("random", { nodes: 3000, links: 5000, seed: 1 });
  const model = buildModel(graph, resolveSettings({ variant }));
  const reports = [];
  const { points } = sweepDamping(model, [5, 7], (_, soFar) => reports.push(soFar.points.map(({ d }) => d)));
  expect(reports).toContainEqual([0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.99]);
  expect(points[85].ranks[1]).toBeCloseTo(solveWith(model, { solver: "algebraic" }).ranks[7], 8);
});
