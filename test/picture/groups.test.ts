import { expect, test } from "vitest";
import { captionOf, plainText } from "../../src/picture/captions";
import { figureAt, figureOf } from "../../src/picture/figure";
import { placeGroups } from "../../src/picture/groups";
import { sceneOf } from "../../src/picture/scene";
import { amountsAt } from "../../src/picture/step/amounts";
import { middleOfPhase } from "../../src/picture/step/phases";
import { groupNodes } from "../../src/study/groups";
import { groupByName } from "../../src/study/groups/grouping";
import { shownGroups } from "../../src/study/groups/groups";
import { findSinks } from "../../src/study/groups/sinks";
import { summedRun } from "../../src/study/history/summed";
import { sweepDamping } from "../../src/study/sweep/sweep";
import { runOf } from "./support";

/** I leads into the core A, B, C, which feeds the trap T, U and the dead end D. */
const BOW_TIE = "I>A, A>B, B>C, C>A, C>T, T<>U, B>D";

function byStructure(given = {}) {
  const run = runOf(BOW_TIE, given);
  const { ranks } = run.steps.at(-1);
  return summedRun(run, shownGroups(groupNodes({ ...run, ranks }, "structure"), "structure", ranks));
}

const labelsOf = ({ links, run }) =>
  links.map(
    ({ source, target, label }) => `${run.groups.names[source]}>${run.groups.names[target]} ${label}`,
  );

test("what stays in a group takes a self-link, and shares are those of the step shown", () => {
  const run = byStructure();
  const figure = figureOf(run, [0, 1, 2, 3]);
  expect(labelsOf(figureAt(figure, run.steps[0]))).toEqual([
    "Into the core>Core 100%",
    "Core>Core 67% stays",
    "Core>Traps 17%",
    "Traps>Traps 100% stays",
    "Core>Dead ends 17%",
  ]);
  expect(labelsOf(figure)).not.toEqual(labelsOf(figureAt(figure, run.steps[0])));
  expect(placeGroups(run.groups).size).toBe(4);
});

test.each([
  ["n", 7],
  ["max", 7],
])("under scale=%s a group has the sum of what its nodes are shown with", (scale, total) => {
  const { nodes, scale: factor } = amountsAt(byStructure({ scale }), { position: 0 }, [0, 1, 2, 3]);
  expect(nodes.reduce((all, { amount }) => all + amount * factor, 0)).toBeCloseTo(total, 12);
});

test("the captions speak of groups", () => {
  const run = byStructure({ d: 0.7 });
  const said = (occasion, node?) => plainText(captionOf(run, occasion, { node }));
  const inPhase = (phase, node) => said({ step: 0, moving: true, phase }, node);
  expect(inPhase("split", 1)).toBe(
    "Core cuts its 0.429 into 0.200 for itself, 0.050 for Traps, 0.050 for Dead ends and 0.129 to jump (1 − d = 30%).",
  );
  expect(inPhase("split", 3)).toBe(
    "Dead ends cuts its 0.143 into 0.143 to jump (a dead end's rank all jumps).",
  );
  expect(inPhase("follow", 2)).toMatch(
    /^Traps gets 0.050 from Core and 0.200 from itself\..* what a group had\.$/,
  );
  expect(said({ step: 1 }, 2)).toMatch(
    /: 29% of the pages, 36% of the rank\. .* from Core and take out nothing\.$/,
  );
  expect(said({ step: run.ending.steps })).toMatch(/^Traps /);
});

test("at the limit, one more step moves rank between groups and changes nothing", () => {
  const run = byStructure({ solver: "algebraic" });
  const at = (position) =>
    amountsAt(run, { position, secondsPerStep: Infinity, extraStep: true }, [0, 1, 2, 3]);
  expect(at(middleOfPhase("follow")).parcels.length).toBeGreaterThan(4);
  at(0.999).nodes.forEach(({ amount }, group) => expect(amount).toBeCloseTo(run.steps[0].ranks[group], 12));
});

test.each([{}, { scale: "max" }, { dangling: "rescale" }])(
  "the sweep of groups is their ranks at each d: %j",
  (given) => {
    const run = byStructure({ ...given, d: 0.6, tol: 1e-13 });
    const { nodes, scale } = amountsAt(run, { position: run.ending.steps }, [0, 1, 2, 3]);
    const { ranks } = sweepDamping(run.model, run.groups).points[60];
    nodes.forEach(({ amount }, group) => expect(ranks[group]).toBeCloseTo(amount * scale, 8));
  },
);

test.each([
  [12, "1", 1],
  [14, "Other", 3],
])("of %i groups, the twelfth is %s", (count, name, size) => {
  const ranks = Float64Array.from({ length: count }, (_, node) => node + 1);
  const groups = shownGroups(
    groupByName(count, (node) => `${node + 1}`),
    "column:year",
    ranks,
  );
  expect([groups.names.length, groups.names[11], groups.sizes[11], groups.groupOf[0]]).toEqual([
    12,
    name,
    size,
    11,
  ]);
  expect(groups.asNodes.labels[0]).toBe(`year ${count}`);
});

test.each([
  ["column:year", 10, /^None \(pages with no year\): /],
  ["column:year", 11, /^Other \(3 groups together\): /],
  ["clusters", 0, /^n13 \(with its cluster\): /],
] as const)("by %s, group %i says what it is", (by, node, sentence) => {
  const names = Array.from({ length: 14 }, (_, each) => (each === 3 ? "None" : `n${each}`));
  const run = runOf(names.join());
  const grouping = groupByName(names.length, (each) => names[each]);
  const groups = shownGroups(grouping, by, Float64Array.from(names.keys()));
  expect(plainText(captionOf(summedRun(run, groups), { step: 1 }, { node }))).toMatch(sentence);
});

test.each([
  [BOW_TIE, /^2 pages in traps hold \d\d% of the rank \(on 29% of the pages\)\. T leads/],
  ["A<>B, B>C", /^1 dead end holds 30% of the rank \(on 33% of the pages\)\./],
  ["A<>B, C>A, D>B", /^2 pages that all reach each other hold 93% of the rank \(on 50% of the pages\)\./],
  [
    '"//a.org/1"<>"//a.org/2", "//a.org/2">"//b.org/"',
    /^1 page on another site holds 30% of the rank \(on 33%/,
  ],
  ["A>B>C>A, A>C", /^The ranks have settled/],
])("what matters in %s", (edges, sentence) => {
  const run = runOf(edges);
  const sinks = findSinks(run.graph, run.model.links);
  expect(plainText(captionOf(run, { step: run.ending.steps }, { sinks }))).toMatch(sentence);
});

test("a crowd shows the two links that bring each node most, and a selected node all of its own", () => {
  const nodes = [...Array(14).keys()];
  // Every node gives most to n0, then to n1 and n2, so that those are the richest givers.
  const edges = nodes.flatMap((from) =>
    nodes.flatMap((to) => (from === to ? [] : `n${from}>n${to}:${[9, 6, 3][to] ?? 1}`)),
  );
  const figure = figureOf(runOf(edges.join()), nodes);
  const giversOf = (id) => figure.links.filter(({ ids }) => ids[1] === id).map(({ ids }) => ids[0]);
  expect([figure.links.length, figure.spareLinks.length]).toEqual([28, 154]);
  expect([giversOf("n7"), giversOf("n0")]).toEqual([
    ["n0", "n1"],
    ["n1", "n2"],
  ]);

  const places = nodes.map((node) => ({ x: 100 * node, y: node ** 2 }));
  const framing = { zoom: 1, pan: { x: 0, y: 0 }, width: 900, height: 500, places };
  const look = { palette: {}, colours: new Map(), textScale: 1, selection: { nodes: ["n7"], links: [] } };
  const { links } = sceneOf(figure, { position: 1, secondsPerStep: Infinity }, framing, look);
  expect([links.length, links.filter(({ lit }) => lit).length]).toEqual([28 + 24, 26]);
});
