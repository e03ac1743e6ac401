import { expect, test } from "vitest";
import { parseArrows } from "../../src/formats/grammars/arrowText";
import { generateGraph } from "../../src/graph/generators";
import { buildModel } from "../../src/rank/model";
import { resolveSettings } from "../../src/rank/resolve";
import { solve } from "../../src/rank/run";
import { groupNodes } from "../../src/study/groups";
import { parseGroupBy } from "../../src/study/groups/groupBy";
import { flowsBetween, sumByGroup } from "../../src/study/groups/sums";
import { command } from "../cli/support";

const BOW_TIE = "i>a,a>b,b>c,c>a,c>o,o>t,t>u,u>t,b>z,i>e,e>z,s>s";

function ranked(graph, given = {}) {
  const model = buildModel(graph, resolveSettings({ tol: 1e-13, ...given }));
  return { graph, model, ranks: solve(model).ranks };
}

function members(text, by, given = {}, more = {}) {
  const graph = { ...parseArrows(text).graph, ...more };
  const { names, groupOf } = groupNodes(ranked(graph, given), parseGroupBy(by, graph));
  return Object.fromEntries(
    names.map((name, group) => [name, graph.ids.filter((_, node) => groupOf[node] === group).join(" ")]),
  );
}

test.each([
  [
    BOW_TIE,
    {},
    {
      "Into the core": "i",
      Core: "a b c",
      "Out of the core": "o",
      Traps: "t u s",
      "Dead ends": "z",
      Elsewhere: "e",
    },
  ],
  ["a>b,b>c,a>c", {}, { Elsewhere: "a b", "Dead ends": "c" }],
  ["x<>y,y>a,a<>b", {}, { Core: "x y", Traps: "a b" }],
  ["a<>b,b>c:0,c>c", {}, { Core: "a b", Traps: "c" }],
  ["a<>b,b>c,c>c", { loops: "ignore" }, { Core: "a b", "Dead ends": "c" }],
  ["a<>b,b>c", { direction: "reverse" }, { Core: "a b", "Into the core": "c" }],
])("the structure of %s with %j", (text, given, groups) => {
  expect(members(text, "structure", given)).toEqual(groups);
});

test("addresses and paths go by their first folder", () => {
  const site = "https://a.org>https://A.org/x/>https://a.org/x/y/z>https://a.org/p?q=/r/>https://b.org/x/";
  expect(members(site, "folder")).toEqual({
    "/": "https://a.org https://a.org/p?q=/r/",
    "/x/": "https://A.org/x/ https://a.org/x/y/z",
    "Other sites": "https://b.org/x/",
  });
  expect(members("1>2>3", "folder", {}, { labels: ["a.md", "n/b.md", "/n/c/d.md"] })).toEqual({
    "/": "1",
    "/n/": "2 3",
  });
});

test("clusters are named after their leaders", () => {
  expect(members("a<>b<>c<>a, x<>y<>z<>x, c<>z", "clusters")).toEqual({ c: "a b c", z: "x y z" });
  expect(members("a, b", "clusters")).toEqual({ a: "a", b: "b" });
});

test("a column groups by value, and an unknown one is refused with those that exist", () => {
  const more = { columns: [{ name: "Side", values: ["left", "", "left"] }] };
  expect(members("a>b>c", "column:side", {}, more)).toEqual({ left: "a c", None: "b" });
  expect(() => members("a>b>c", "column:party", {}, more)).toThrow('no column "party": it has "Side"');
  expect(() => members("a>b>c", "colour", {}, more)).toThrow("structure, folder, clusters or column:Side");
});

test.each([1, 2, 3, 4, 5])(
  "at the limit, a group holds what flows in and its part of the jumps: seed %i",
  (seed) => {
    const run = ranked(generateGraph("random", { nodes: 40, links: 55, seed }), { dangling: "leak" });
    const grouping = groupNodes(run, seed % 2 ? "structure" : "clusters");
    const arriving = grouping.sizes.map((size) => (0.15 * size) / 40);
    for (const { target, weight } of flowsBetween(grouping, run.model, run.ranks)) arriving[target] += weight;
    expect([...sumByGroup(grouping, run.ranks)]).toEqual(arriving.map((rank) => expect.closeTo(rank, 11)));
  },
);

test("the command adds groups and flows, largest first", async () => {
  const args = ["rank", "-", "--group", "structure", "--tol", "1e-12"];
  const { ranks, groups, flows } = JSON.parse((await command([...args, "--json"], BOW_TIE)).out);
  expect(ranks[0]).toMatchObject({ id: "t", group: "Traps" });
  expect(groups[0]).toEqual({ name: "Traps", nodes: 3, rank: expect.closeTo(0.6661165719, 9) });
  expect(flows[1]).toEqual({ source: "Core", target: "Core", rank: expect.closeTo(0.0919460952, 9) });
  expect((await command(args, BOW_TIE)).out).toContain("1  0.666117  Traps (3 nodes)");
});
