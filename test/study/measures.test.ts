import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { generateGraph } from "../../src/graph/generators";
import { solve } from "../../src/rank/run";
import { DEFAULTS } from "../../src/rank/settings";
import { computeMeasure, MEASURE_NAMES, measureCost } from "../../src/study/measures";
import { kendallTau, ndcg, topOverlap } from "../../src/study/measures/agreement";
import { graphOf, modelOf } from "./helpers";

const EDGES = `A, B, C, D, E, F, G, H, I, J
A>B:2, A>C, A>C:0.5, B>A, B>C, C>B:3, C>A, C>C, C>D, D>E, E>C, D>B, E>F:0, G>A, G>B, G>D:4, D>H, E>D, A>E, H>A, B>J`;

const vector = (...values) => Float64Array.from(values);

describe("measures", () => {
  // From NetworkX, for A to J; then SciPy's τ-b against standard PageRank.
  // prettier-ignore
  it.each([
    ["in-degree", [4, 4, 3, 3, 2, 1, 0, 1, 0, 1], 0.864791],
    ["betweenness", [0.145833, 0.104167, 0.076389, 0.111111, 0.111111, 0, 0, 0.006944, 0, 0], 0.600751],
    ["closeness", [0.5, 0.5, 0.444444, 0.4, 0.4, 0.320261, 0, 0.307692, 0, 0.362963], 0.857143],
    ["authority", [0.211889, 0.239612, 0.13932, 0.184529, 0.096225, 0.041142, 0, 0.042665, 0, 0.044618], 0.88396],
    ["hub", [0.153354, 0.127751, 0.205275, 0.122159, 0.117799, 0, 0.205275, 0.068386, 0, 0], 0.506061],
  ])("%s agrees with NetworkX", (name, expected, tau) => {
    const values = computeMeasure(name, graphOf(EDGES), DEFAULTS);
    expect([...values]).toEqual(expected.map((value) => expect.closeTo(value, 6)));
    expect(kendallTau(values, solve(modelOf(EDGES)).ranks)).toBeCloseTo(tau, 6);
  });

  it.each(MEASURE_NAMES)("%s follows the direction, and is 0 without links", (name) => {
    const reversed = computeMeasure(name, graphOf("A>B>C>D, A>C"), { ...DEFAULTS, direction: "reverse" });
    expect(reversed).toEqual(computeMeasure(name, graphOf("A, B, C, D, B>A, C>A, C>B, D>C"), DEFAULTS));
    expect(computeMeasure(name, graphOf("A>A"), DEFAULTS)).toEqual(vector(0));
  });

  it("advises by the size of the graph", () => {
    const advice = (name, nodes) =>
      measureCost(name, generateGraph("random", { nodes, links: nodes, seed: 1 }), DEFAULTS).advice;
    expect([100, 30_000, 200_000].map((nodes) => advice("betweenness", nodes))).toEqual([
      "run",
      "ask",
      "refuse",
    ]);
    expect(advice("in-degree", 200_000)).toBe("run");
  });
});

describe("agreement", () => {
  it("τ-b equals its definition, pair by pair", () => {
    const small = fc.integer({ min: 0, max: 4 });
    fc.assert(
      fc.property(fc.array(fc.tuple(small, small), { maxLength: 30 }), (rows) => {
        const signs = rows.flatMap(([a, b], i) =>
          rows.slice(i + 1).map(([x, y]) => [Math.sign(a - x), Math.sign(b - y)]),
        );
        const total = (term) => signs.reduce((sum, pair) => sum + term(pair), 0);
        const divisor = Math.sqrt(total(([a]) => a * a) * total(([, b]) => b * b));
        const tau = kendallTau(vector(...rows.map(([a]) => a)), vector(...rows.map(([, b]) => b)));
        expect(tau).toEqual(divisor === 0 ? null : expect.closeTo(total(([a, b]) => a * b) / divisor, 12));
      }),
    );
  });

  it("τ-b ties values that differ only by rounding", () => {
    expect(kendallTau(vector(0.3, 0.1 + 0.2, 1), vector(2, 2, 5))).toBe(1);
  });

  it("overlap counts the leaders in common", () => {
    expect(topOverlap(vector(4, 3, 2, 1), vector(4, 1, 3, 2), 2)).toBe(0.5);
    expect(topOverlap(vector(1, 2), vector(2, 1), 10)).toBe(1);
  });

  it("NDCG passes over nodes without a score", () => {
    const scores = new Map([
      [1, 0],
      [2, 2],
      [3, 5],
    ]);
    const second = 1 / Math.log2(3);
    expect(ndcg(vector(9, 8, 7, 6), scores, 2)).toEqual({
      ndcg: expect.closeTo((2 * second) / (5 + 2 * second), 12),
      withinList: expect.closeTo(second, 12),
    });
    expect(ndcg(vector(1, 2), new Map(), 2)).toEqual({ ndcg: null, withinList: null });
  });
});
