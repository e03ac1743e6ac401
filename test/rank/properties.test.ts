import fc from "fast-check";
import { expect, test } from "vitest";
import { eachLink } from "../../src/graph/graph";
import { buildModel } from "../../src/rank/model";
import { solve } from "../../src/rank/run";
import { sum } from "../../src/rank/vectors";
import { distance, graphs, graphsWith, numberedGraph, record, settingsWith } from "./support";

const check = (...parts) => fc.assert(fc.property(...parts), { numRuns: 400 });

const STEPPING = ["power", "gauss-seidel", "surfer"];
const BELOW_1 = [0.85, 0, 0.3, 0.95];
const TO_THE_LIMIT = { tol: 1e-14, "max-steps": 100_000, norm: "l1" };

test("the total stays 1 where no rank is lost or made", () => {
  const keeping = {
    split: "proportional",
    dangling: ["teleport", "uniform", "keep"],
    solver: ["power", "surfer"],
    start: ["", "n0"],
  };
  check(graphs, settingsWith(keeping), (graph, settings) => {
    for (const { ranks, total } of record(buildModel(graph, settings)).steps) {
      expect(sum(ranks)).toBeCloseTo(1, 13);
      expect(total).toBeCloseTo(1, 13);
    }
  });
});

test("rescaling brings any split back to total 1", () => {
  check(graphs, settingsWith({ dangling: "rescale", d: BELOW_1 }), (graph, settings) => {
    expect(sum(solve(buildModel(graph, settings)).ranks)).toBeCloseTo(1, 13);
  });
});

test("for d < 1, every solver that converges finds the algebraic solver's limit", () => {
  const settings = settingsWith({ ...TO_THE_LIMIT, d: BELOW_1, solver: ["power", "gauss-seidel"] });
  check(graphs, settings, (graph, settings) => {
    const stepped = solve(buildModel(graph, settings));
    fc.pre(stepped.status !== "stopped");
    const direct = solve(buildModel(graph, { ...settings, solver: "algebraic" }));
    expect(direct.status).toBe(stepped.status);
    if (direct.status === "converged") {
      expect(distance(direct.ranks, stepped.ranks)).toBeLessThan(1e-10 * Math.max(1, sum(direct.ranks)));
    }
  });
});

test("reordering the nodes changes no limit", () => {
  const shuffled = graphs.chain((graph) => {
    const nodes = graph.ids.map((_, node) => node);
    return fc.tuple(fc.constant(graph), fc.shuffledSubarray(nodes, { minLength: nodes.length }));
  });
  check(shuffled, settingsWith({ solver: "algebraic", d: BELOW_1 }), ([graph, placeOf], settings) => {
    const links = [...eachLink(graph)].map((link) => [
      placeOf[link.source],
      placeOf[link.target],
      link.weight,
    ]);
    const other = numberedGraph(placeOf.length, links.reverse());
    const renamed = (mix) => mix.replace("n0", `n${placeOf[0]}`);
    const before = solve(buildModel(graph, settings));
    const after = solve(
      buildModel(other, {
        ...settings,
        teleport: renamed(settings.teleport),
        start: renamed(settings.start),
      }),
    );
    expect(after.status).toBe(before.status);
    const ranks = placeOf.map((place) => after.ranks[place]);
    expect(distance(before.ranks, ranks)).toBeLessThan(1e-10 * Math.max(1, sum(before.ranks)));
  });
});

test("a run taken up at any step goes on exactly as it did", () => {
  check(graphs, settingsWith({ solver: STEPPING, surfers: 5 }), fc.nat(), (graph, settings, pick) => {
    const model = buildModel(graph, settings);
    const { steps, ending } = record(model);
    const at = pick % steps.length;
    expect(record(structuredClone(model), steps[at])).toEqual({ steps: steps.slice(at), ending });
  });
});

test("a model built on another is the model built afresh", () => {
  check(graphs, settingsWith(), settingsWith(), fc.nat(), (graph, first, second, pick) => {
    const keys = Object.keys(first).filter((key) => key !== "solver");
    const key = keys[pick % keys.length];
    const settings = { ...first, solver: "power", [key]: second[key] };
    expect(buildModel(graph, settings, buildModel(graph, first))).toEqual(buildModel(graph, settings));
  });
});

test("no weight, however huge or tiny, gives a rank that is not a finite number", () => {
  const extremes = graphsWith(fc.constantFrom(1, 0, 5e-324, 1e-200, 1e200, 8e307));
  const settings = settingsWith({ weights: "given", d: BELOW_1 }).filter(
    // That pair may refuse such weights instead.
    ({ solver, dangling }) => solver !== "algebraic" || dangling !== "rescale",
  );
  fc.assert(
    fc.property(extremes, settings, (graph, settings) => {
      for (const { ranks, change, total } of record(buildModel(graph, settings)).steps) {
        expect([...ranks, change, total].filter((value) => !(value >= 0 && value < Infinity))).toEqual([]);
      }
    }),
    { numRuns: 3000 },
  );
});
