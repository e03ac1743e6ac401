import { describe, expect, test } from "vitest";
import { seededRandom } from "../../src/graph/random";
import { outWeights } from "../../src/rank/links";
import { solve } from "../../src/rank/run";
import { solveByCore } from "../../src/rank/solvers/linear/core";
import { normalise } from "../../src/rank/vectors";
import { distance, modelOf, numberedGraph, rank, record } from "./support";

const direct = (text, given = {}) => rank(text, { solver: "algebraic", ...given });
const near = (ranks) =>
  Object.fromEntries(Object.entries(ranks).map(([id, value]) => [id, expect.closeTo(value, 11)]));

test("it yields one step, whatever the tolerance and the most steps", () => {
  const { steps, ending } = record(modelOf("A>B", { solver: "algebraic", d: 0.5, tol: 1, "max-steps": 0 }));
  expect(ending).toEqual({ status: "converged", steps: 0, direct: true });
  expect(steps.map(({ ranks }) => ({ ...ranks }))).toEqual([near({ 0: 0.4, 1: 0.6 })]);
});

test("it keeps its digits as d nears 1", () => {
  const d = 1 - 1e-13;
  expect(direct("A<>B, C>C, D", { d, teleport: "A,C,D" }).ranks).toEqual(
    near({ A: 0.25, B: 0.25, C: 0.5, D: 0 }),
  );
});

describe("at d = 1", () => {
  test.each([
    ["T>A<>B", {}, { T: 0, A: 0.5, B: 0.5 }],
    ["A>B", {}, { A: 1 / 3, B: 2 / 3 }],
    ["A>B", { dangling: "keep" }, { A: 0, B: 1 }],
    ["A>B, A>C, C>C", {}, { A: 0, B: 0, C: 1 }],
    ["A>A:0.9, A>B:0.1, B>A", { split: "raw", dangling: "leak", start: "zero" }, { A: 10 / 11, B: 1 / 11 }],
  ])("%s with %j has one stationary vector", (text, given, ranks) => {
    expect(direct(text, { d: 1, ...given }).ranks).toEqual(near(ranks));
  });

  test.each([
    ["A<>B, C<>D", {}, /2 parts/],
    ["A>B, C>C", { teleport: "A" }, /2 parts/],
    ["A>B, A>C", { dangling: "keep" }, /2 parts/],
    ["A>B", { dangling: "leak" }, /lost or made/],
    ["A<>B", { split: "article" }, /lost or made/],
  ])("%s with %j depends on the start", (text, given, cause) => {
    expect(() => direct(text, { d: 1, ...given })).toThrow(cause);
  });
});

test("rank that is made diverges only where the start or a jump reaches it", () => {
  const status = (given) => direct("A<>B, X<>Y:3", { split: "raw", ...given }).status;
  expect(status({ teleport: "A", start: "A" })).toBe("converged");
  expect(status({ teleport: "A", start: "X" })).toBe("diverged");
  expect(status({ teleport: "X", start: "A" })).toBe("diverged");
  expect(status({ d: 0.3 })).toBe("converged");
});

test("dead ends can close the loop that diverges", () => {
  expect(direct("A>B:9", { split: "raw", dangling: "leak" }).status).toBe("converged");
  expect(direct("A>B:9", { split: "raw" }).status).toBe("diverged");
});

test("under rescale, a trap that only the start reaches can win", () => {
  const given = { dangling: "rescale", teleport: "B", d: 0.8 };
  expect(direct("A>A, B", given).ranks).toEqual(near({ A: 0.75, B: 0.25 }));
  expect(direct("A>A, B", { ...given, start: "B" }).ranks).toEqual(near({ A: 0, B: 1 }));
});

test("under rescale, shares that overflow are refused, not called divergent", () => {
  const given = { split: "raw", dangling: "rescale", teleport: "A" };
  expect(() => direct("A>B:1e-200, B>B:1e200", given)).toThrow(/differ too widely/);
});

describe("large components", () => {
  const count = 3000;
  const random = seededRandom(5);
  const anyOf = (most) => Math.floor(random() * most);
  const nodes = Array.from({ length: count }, (_, node) => node);
  const ring = nodes.map((node) => [node, (node + 1) % count]);
  const inCluster = (node) => node - (node % 500) + anyOf(500);
  const shapes = {
    random: [...ring, ...nodes.flatMap((node) => [1, 2, 3].map(() => [node, anyOf(count), 1 + anyOf(3)]))],
    ring: ring.map((link) => [...link, 1 + anyOf(3)]),
    clusters: [...nodes.flatMap((node) => [1, 2, 3].map(() => [node, inCluster(node)])), ...ring],
  };

  // With every link both ways, the stationary rank of a node is its part of all the weight.
  test.each(Object.keys(shapes))("%s: the stationary vector", (shape) => {
    const model = modelOf(numberedGraph(count, shapes[shape]), {
      solver: "algebraic",
      direction: "both",
      d: 1,
    });
    const { starts, weights } = model.links;
    const out = Float64Array.from(nodes, (node) =>
      weights.subarray(starts[node], starts[node + 1]).reduce((a, b) => a + b),
    );
    expect(distance(solve(model).ranks, normalise(out))).toBeLessThan(1e-10);
  });

  test.each([1e-7, 1e-17])("halves joined by a weight of %d keep their precision at d = 1", (bridge) => {
    const inHalf = (node) => (node < 400 ? anyOf(400) : 400 + anyOf(300));
    const links = nodes
      .slice(0, 700)
      .flatMap((node) => [1, 2, 3, 4, 5, 6].map(() => [node, inHalf(node), node < 400 ? 1 : 3]));
    const model = modelOf(numberedGraph(700, [...links, [0, 400, bridge]]), {
      solver: "algebraic",
      direction: "both",
      d: 1,
    });
    expect(distance(solve(model).ranks, normalise(outWeights(model.links)))).toBeLessThan(1e-10);
  });

  const cases = [
    { teleport: "n7" },
    { teleport: "n7", d: 0.99 },
    { variant: "popularity" },
    { variant: "articlerank", dangling: "rescale", teleport: "n7", d: 0.5 },
    { weights: "equal", split: "raw", d: 0.24 },
    { weights: "equal", split: "raw", d: 0.26 },
    { split: "raw" },
  ];
  test.each(Object.keys(shapes).flatMap((shape) => cases.map((given) => [shape, given])))(
    "%s with %j: where the steps lead",
    (shape, given) => {
      const graph = numberedGraph(count, shapes[shape]);
      const stepped = solve(modelOf(graph, { ...given, tol: 1e-13, "max-steps": 20_000 }));
      const solved = solve(modelOf(graph, { ...given, solver: "algebraic" }));
      expect(solved.status).toBe(stepped.status);
      if (solved.status === "converged") expect(distance(solved.ranks, stepped.ranks)).toBeLessThan(1e-10);
    },
  );

  test("a path of 200,000 nodes does not overflow the stack", () => {
    const path = numberedGraph(
      200_001,
      Array.from({ length: 200_000 }, (_, node) => [node + 1, node]),
    );
    const { ranks } = solve(modelOf(path, { solver: "algebraic", dangling: "leak", d: 0.5 }));
    expect(ranks[200_000] * 200_001).toBeCloseTo(0.5, 12);
    expect(ranks[0] * 200_001).toBeCloseTo(1, 12);
  });
});

describe("a big unweighted graph, with dead ends, traps and self-links", () => {
  const random = seededRandom(9);
  const anyOf = (most) => Math.floor(random() * most);
  // Nodes from 1,500 are dead ends or in closed pairs, and n1999 links out of the blue to one of those.
  const links = Array.from({ length: 8000 }, () => [anyOf(1500), anyOf(1999)]);
  for (let node = 1900; node < 1998; node++) links.push([node, node ^ 1]);
  const graph = numberedGraph(2000, [...links, [1999, 1900], [1998, 1998]]);
  const cases = ["teleport", "uniform", "keep", "leak"].flatMap((dangling) =>
    ["", "n7", "n1999", "n1600"].flatMap((teleport) => [0.3, 0.99].map((d) => ({ dangling, teleport, d }))),
  );

  test.each(cases)("%j: the short cut leads where the steps do", (given) => {
    const model = modelOf(graph, { ...given, weights: "equal", solver: "algebraic" });
    expect(solveByCore(model, model.teleport) !== undefined || given.d === 0.99).toBe(true);
    const stepped = solve(modelOf(graph, { ...given, weights: "equal", tol: 1e-14, "max-steps": 4000 }));
    expect(distance(solve(model).ranks, stepped.ranks)).toBeLessThan(4e-11);
  });
});
