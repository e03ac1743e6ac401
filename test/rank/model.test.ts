import { describe, expect, test } from "vitest";
import { InputError } from "../../src/graph/errors";
import { EMPTY_GRAPH, eachLink } from "../../src/graph/graph";
import { buildModel, whyNot } from "../../src/rank/model";
import { resolveSettings } from "../../src/rank/resolve";
import { ATTARD, graphOf, modelOf, numberedGraph, rank } from "./support";

const triples = (links) => [...eachLink(links)].map(Object.values);

test("both ways, weights add and a self-link stays one", () => {
  expect(triples(modelOf("A>A:5, A>B:2, B>A:1", { direction: "both" }).links)).toEqual([
    [0, 0, 5],
    [0, 1, 3],
    [1, 0, 3],
  ]);
});

test("a dead end is a node whose shares total 0, whatever its links", () => {
  const model = modelOf("A>B:0, B>A, B>C, C>C", { loops: "ignore" });
  expect([...model.deadEnds]).toEqual([0, 2]);
  expect([...model.shares.values]).toEqual([0.5, 0.5]);
  expect(triples(model.weighted)).toContainEqual([0, 1, 0]);
});

test("moving d reuses the shares, and another split reuses the weights", () => {
  const graph = graphOf(ATTARD);
  const first = modelOf(graph, { variant: "popularity" });
  expect(buildModel(graph, { ...first.settings, d: 0.5 }, first).shares).toBe(first.shares);
  expect(buildModel(graph, { ...first.settings, split: "raw" }, first).weighted).toBe(first.weighted);
});

test.each(["proportional", "article"])("the %s split does not mind the weights' unit", (split) => {
  const at = (unit) => rank(`A>B:${3 * unit}, A>C:${2 * unit}, B>A:${unit}`, { split }).ranks;
  expect(at(2 ** 1022)).toEqual(at(1));
  expect(at(2 ** -1000)).toEqual(at(1));
});

describe("teleport and start", () => {
  const labelled = { ...graphOf("1>2, 2>3, 4"), labels: ["2", "twin", "twin", "only"] };

  test("are scaled to total 1, with repeats added", () => {
    expect([...modelOf("A>B>C", { teleport: "A:2,C,A" }).teleport]).toEqual([0.75, 0, 0.25]);
    expect([...modelOf("A>B", { start: "A:1e308,B:1e308" }).start]).toEqual([0.5, 0.5]);
  });

  test("name a node by its id first, and then by its label", () => {
    expect([...modelOf(labelled, { teleport: "2,only" }).teleport]).toEqual([0, 0.5, 0, 0.5]);
    expect(() => modelOf(labelled, { start: "twin" })).toThrow(/start names "twin".*label of 2 nodes/);
    expect(() => modelOf(labelled, { teleport: "zebra" })).toThrow(/teleport names "zebra".*not a node/);
  });

  test("zero is nothing, and in quotes is a node", () => {
    expect([...modelOf("zero>B", { start: "zero" }).start]).toEqual([0, 0]);
    expect([...modelOf("zero>B", { start: '"zero"' }).start]).toEqual([1, 0]);
  });
});

describe("refusals", () => {
  test.each([
    [{ solver: "gauss-seidel", dangling: "rescale" }, /rescale/],
    [{ solver: "surfer", split: "raw" }, /split=proportional/],
    [{ solver: "surfer", dangling: "leak" }, /dangling=leak/],
    [{ solver: "surfer", dangling: "rescale" }, /dangling=rescale/],
    [{ solver: "surfer", start: "zero" }, /start=zero/],
  ])("%j cannot run", (given, cause) => {
    expect(whyNot(resolveSettings(given))).toMatch(cause);
    expect(() => modelOf("A>B", given)).toThrow(InputError);
  });

  test("an empty graph", () => expect(() => modelOf(EMPTY_GRAPH)).toThrow(/empty/));

  test("weights that overflow when added both ways", () => {
    expect(() => modelOf("A<>B:1e308", { direction: "both" })).toThrow(/scale the weights down/);
  });

  test.each([
    [20_000, /paths to follow/],
    [5_000, /derived links/],
  ])("two steps through a hub of %i links", (count, cause) => {
    const star = numberedGraph(
      count + 1,
      Array.from({ length: count }, (_, node) => [node + 1, 0]),
    );
    expect(() => modelOf(star, { split: "two-step", direction: "both" })).toThrow(cause);
  });

  test("too many triangles", () => {
    function* everyPair() {
      for (let u = 0; u < 1900; u++) for (let v = 0; v < u; v++) yield [u, v];
    }
    expect(() => modelOf(numberedGraph(1900, everyPair()), { weights: "motif" })).toThrow(
      /Counting motifs.*limit/,
    );
  });
});
