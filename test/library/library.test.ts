import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { InputError, pagerank, readGraph, steps } from "../../src/library";

const LINKS = [
  ["A", "B"],
  ["B", "C", 2.5],
  ["B", "A"],
];

test("links, arrow text and a file give one report", () => {
  const report = pagerank(LINKS, { d: 0.5, tol: 1e-14 });
  // By hand: with j = (1 + C) / 6, A = B/7 + j, B = A/2 + j and C = 5B/14 + j.
  expect(report).toMatchObject({ status: "converged", nodes: 3, links: 3 });
  expect(report.ranks.map(({ id }) => id)).toEqual(["B", "C", "A"]);
  [42, 41, 32].forEach((part, place) => expect(report.ranks[place].rank).toBeCloseTo(part / 115, 12));
  const file = new TextEncoder().encode("from,to,weight\nA,B,1\nB,C,2.5\nB,A,1");
  for (const graph of ["A>B, B>C:2.5, B>A", readGraph(file), readGraph(file.buffer), new Set(LINKS)])
    expect(pagerank(graph, { d: 0.5, tol: 1e-14 })).toEqual(report);
});

test("steps run from the start to the report, and each keeps its own numbers", () => {
  const options = { scale: "n", maxSteps: 4, tol: 0 };
  const all = [...steps(LINKS, options)];
  expect(all.map(({ step }) => step)).toEqual([0, 1, 2, 3, 4]);
  expect(all[0].ranks.map(({ rank }) => rank)).toEqual([1, 1, 1]);
  expect(all[4].ranks).toEqual(pagerank(LINKS, options).ranks);
});

test("nodes can be named in text, a list or an object, and names stay text", () => {
  const links = [
    ["a,b", 7],
    ["7", "__proto__"],
  ];
  const byText = pagerank(links, { teleport: '"a,b",7' });
  expect(byText.nodes).toBe(3);
  expect(pagerank(links, { teleport: ["a,b", 7] })).toEqual(byText);
  expect(pagerank(links, { teleport: { "a,b": 2, 7: 2 }, d: undefined })).toEqual(byText);
});

test("a saved document brings its settings", () => {
  const saved = readFileSync("test/frozen/version-1.pagerank.json", "utf8");
  const { d } = JSON.parse(saved).settings;
  expect(pagerank(readGraph(saved))).toEqual(pagerank(readGraph(saved), { d }));
  expect(d).not.toBe(0.85);
});

test.each([
  [LINKS, { d: 1.5 }, "setting", "d must be a number from 0 to 1"],
  [LINKS, { d: NaN }, "setting", "d must be a number"],
  [LINKS, { d: null }, "setting", "d cannot be null"],
  [LINKS, { d: [0.5] }, "setting", "d cannot be a list"],
  [LINKS, { damping: 0.5 }, "setting", 'no setting "damping"'],
  [LINKS, { alpha: 0.9 }, "setting", "The damping factor is d"],
  [LINKS, { "max-steps": 5 }, "setting", "maxSteps"],
  [LINKS, 0.85, "setting", "must be an object"],
  [LINKS, { teleport: ["Z"] }, "setting", "not a node"],
  [LINKS, { teleport: { A: -1 } }, "setting", "negative"],
  [LINKS, { teleport: new Map([["A", 1]]) }, "setting", "teleport cannot be"],
  [LINKS, { solver: "surfer", dangling: "leak" }, "setting", "cannot be lost"],
  [[], {}, "graph", "empty"],
  [undefined, {}, "graph", "must be a list of links"],
  [{ A: ["B"] }, {}, "graph", "must be a list of links"],
  [["AB"], {}, "graph", "Link 1 must be [source, target]"],
  [[["A", "B"], ["A"]], {}, "graph", "Link 2 must be"],
  [[["A", undefined]], {}, "graph", "not undefined"],
  [[["A", " "]], {}, "graph", "empty name"],
  [[["A", "B", "2"]], {}, "graph", "weight of link 1"],
  [[["A", "B", -1]], {}, "graph", "negative"],
  [[["A", "B", NaN]], {}, "graph", "not a finite number"],
  [[["A", "B".repeat(10_001)]], {}, "limit", "longer than"],
])("bad input %# throws", (graph, options, code, words) => {
  for (const call of [pagerank, steps]) {
    expect(() => call(graph, options)).toThrow(InputError);
    expect(() => call(graph, options)).toThrow(
      expect.objectContaining({ code, message: expect.stringContaining(words) }),
    );
  }
});

test("steps refuses at once what only the solver finds out", () => {
  expect(() => steps("A<>B, C<>D", { d: 1, solver: "algebraic" })).toThrow(/depends on the start/);
});

test.each([
  [null, /must be an object/],
  [{ fromat: "edges" }, /no option "fromat"/],
  [{ format: 7 }, /format must be arrows.*not 7/],
  [{ fileName: 7 }, /fileName must be a text/],
])("readGraph refuses the options %j", (options, message) => {
  expect(() => readGraph("A,B", options)).toThrow(InputError);
  expect(() => readGraph("A,B", options)).toThrow(message);
});
