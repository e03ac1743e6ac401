import fc from "fast-check";
import { expect, test } from "vitest";
import { generateGraph } from "../../src/graph/generators";
import { eachLink } from "../../src/graph/graph";
import { resolveSettings } from "../../src/rank/resolve";
import { solve } from "../../src/rank/run";
import { advise } from "../../src/study/advice";
import { graphOf, graphs, modelOf, numberedGraph } from "../rank/support";

/** The ranks of node 0 that every single change gives, best first, less those that are no gain. */
function tryEveryLink(graph, settings) {
  const links = [...eachLink(graph)].map(({ source, target, weight }) => [source, target, weight]);
  const rankWith = (all) => solve(modelOf(numberedGraph(graph.ids.length, all), settings)).ranks[0];
  const now = rankWith(links);
  const gains = (lists) =>
    lists
      .map(rankWith)
      .filter((rank) => rank > now + 1e-9)
      .sort((a, b) => b - a)
      .slice(0, 3);
  const absent = [...graph.ids.keys()]
    .slice(1)
    .flatMap((other) => [
      [other, 0],
      [0, other],
    ])
    .filter(([a, b]) => !links.some(([source, target]) => source === a && target === b));
  return {
    add: gains(absent.map((link) => [...links, link])),
    remove: gains(links.map((_, at) => links.toSpliced(at, 1))),
  };
}

function expectTheBest(graph, given, digits) {
  const { add, remove, notes } = advise(graph, resolveSettings(given), 0);
  const best = tryEveryLink(graph, { ...given, solver: "algebraic" });
  expect(add.map(({ rank }) => rank)).toEqual(best.add.map((rank) => expect.closeTo(rank, digits)));
  expect(remove.map(({ rank }) => rank)).toEqual(best.remove.map((rank) => expect.closeTo(rank, digits)));
  return notes;
}

test("on small graphs it finds what trying every link finds, and only gains", () => {
  const given = fc.record({
    dangling: fc.constantFrom("teleport", "keep", "leak"),
    direction: fc.constantFrom("forward", "reverse"),
    weights: fc.constantFrom("given", "popularity"),
  });
  fc.assert(
    fc.property(graphs, given, (graph, settings) => void expectTheBest(graph, settings, 4)),
    { numRuns: 60 },
  );
});

test.each([{}, { direction: "reverse", dangling: "leak" }])(
  "on a larger graph its shortlist holds the best, with %j",
  (given) => {
    const graph = generateGraph("random", { nodes: 310, links: 700, seed: 2 });
    expect(expectTheBest(graph, { ...given, d: 0.7 }, 6).join()).toMatch(/first-order/);
  },
);

test("a page with no links in is told so, and given its rank and place with each link", () => {
  const { notes, place, add } = advise(graphOf("A>A, A>B, B<>C"), resolveSettings({ scale: "n" }), 0);
  expect([notes, place]).toEqual([["No page links to A."], 3]);
  expect(add[0]).toMatchObject({ source: 1, target: 0 });
  expect(add[0].rank).toBeCloseTo(3 * solve(modelOf("A>A, A>B, B<>C, B>A")).ranks[0], 12);
});

test("a run that diverges has nothing to lift", () => {
  expect(() => advise(graphOf("A<>B:3"), resolveSettings({ split: "raw" }), 0)).toThrow(/diverges/);
});

test("keeps to the page's own site if asked", () => {
  const graph = graphOf("//s/a>//t/x, //s/a>//s/b, //s/c>//t/x, //t/x>//t/y, //t/y>//t/x");
  const sourcesFor = (ownSite) => {
    const { add, remove } = advise(
      graph,
      resolveSettings({}),
      graph.ids.indexOf("//s/b"),
      undefined,
      ownSite,
    );
    return [...add, ...remove].map(({ source }) => graph.ids[source].split("/")[2]);
  };
  expect(sourcesFor(false)).toContain("t");
  expect(new Set(sourcesFor(true))).toEqual(new Set(["s"]));
});

test.each([
  ["ids, beside titles", ["//s/a", "//t/x", "//s/b", "//s/c", "//t/y"], ["A", "X", "B", "C", "Y"]],
  ["labels, beside numbers", ["1", "2", "3", "4", "5"], ["//s/a", "//t/x", "//s/b", "//s/c", "//t/y"]],
  ["ids, some of them bare paths", ["//s/a", "//t/x", "/b", "//s/c", "//u/y"], undefined],
])("knows a page's site where the addresses are %s", (_, ids, labels) => {
  const graph = { ...graphOf("a>x, a>b, c>x, x>y, y>x"), ids, labels };
  const { add } = advise(graph, resolveSettings({}), 2, undefined, true);
  expect(add.length).toBeGreaterThan(0);
  for (const { source } of add) expect([0, 2, 3]).toContain(source);
});

test("says when the ranks are those of a run that did not settle", () => {
  const notesAt = (settings) => advise(graphOf("A<>B, C>A"), resolveSettings(settings), 0).notes;
  expect(notesAt({ d: 1 })).toEqual([expect.stringMatching(/step 2,000 without settling/)]);
  expect(notesAt({})).toEqual([]);
});
