import katex from "katex";
import { expect, it } from "vitest";
import { exampleDoc, EXAMPLES, findExample, stopDoc } from "../../src/content/examples";
import { LESSONS } from "../../src/content/lessons";
import { parseMarkdown } from "../../src/document/lesson/parser";
import { within } from "../../src/document/lesson/tree";
import { eachLink } from "../../src/graph/graph";
import { buildModel } from "../../src/rank/model";
import { solve } from "../../src/rank/run";
import { BUILT_IN, SCENES } from "./scenes";

it("keeps the ids that links name", () => {
  const named =
    "attard pyrron in-out cunningham wikipedia four-pages dead-end spider-trap cycle islands link-farm eleven site personalised tournament hits trustrank";
  expect(EXAMPLES.map(({ id }) => id)).toEqual(expect.arrayContaining(named.split(" ")));
  expect(findExample("constructor")).toBeUndefined();
  expect(() => stopDoc({ title: "", text: "", example: "nope" })).toThrow(/no example "nope".*attard/);
});

it.each(EXAMPLES.filter(({ kind }) => kind === "article"))(
  "$id is credited, and opens on its graph",
  (example) => {
    const doc = exampleDoc(example);
    expect(example.source.author).toBeTruthy();
    expect(doc.graph.ids).toEqual(doc.graph.ids.toSorted());
    expect(stopDoc(example.walk.stops[0], example).graph).toEqual(doc.graph);
    expect(example.walk.stops[0].title).toMatch(/graph|pages/);
    expect(example.walk.stops.filter(({ text }) => text.includes("$$")).length).toBeGreaterThan(2);
  },
);

it("pins the ranks at each stop that names a pin", () => {
  for (const example of EXAMPLES)
    for (const stop of example.walk.stops)
      expect(stopDoc(stop, example).pinned !== undefined).toBe(stop.pin !== undefined);
});

it("gives a task at each stop of the teaching examples", () => {
  const walks = EXAMPLES.filter(({ kind }) => kind === "teaching").map(({ walk }) => walk);
  expect(walks.flatMap(({ stops }) => stops).filter(({ task }) => !task)).toEqual([]);
});

it.each(Object.entries(BUILT_IN))(
  "%s has no slip, asks questions and ends on a recap",
  (id, { title, stops }) => {
    expect([title, stops.flatMap(({ slips }) => slips)]).toEqual([LESSONS[id].title, []]);
    expect(stops.filter(({ view }) => view.ask).length).toBeGreaterThanOrEqual(4);
    expect(stops.at(-1).words).toContain("Where to go next");
  },
);

it("every formula can be typeset", () => {
  const formulas = SCENES.flatMap(({ stop }) => [...within([parseMarkdown(stop.words)])]).filter(({ type }) =>
    /math/i.test(type),
  );
  expect(formulas.length).toBeGreaterThan(100);
  for (const { value } of formulas) katex.renderToString(value, { displayMode: true });
});

function distanceToSegment(point, from, to) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = Math.min(
    1,
    Math.max(0, ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy)),
  );
  return Math.hypot(from.x + along * dx - point.x, from.y + along * dy - point.y);
}

it.each(SCENES)("$id, $stop.title: can be shown", ({ stop, doc: { graph, positions, settings, kept } }) => {
  const [run] = [settings, ...kept.map((other) => other.settings)].map((each) =>
    solve(buildModel(graph, each)),
  );
  expect(run.steps).toBeGreaterThanOrEqual(typeof stop.view.at === "number" ? stop.view.at : 0);
  expect(graph.ids).toContain(stop.view.select ?? graph.ids[0]);
  expect([...positions.keys()].sort()).toEqual(graph.ids.toSorted());

  // No link passes through another disc. A disc's area is its rank, and the largest has radius 60.
  const points = graph.ids.map((id) => positions.get(id));
  const radius = (node) => 60 * Math.sqrt(run.ranks[node] / Math.max(...run.ranks) || 1);
  for (const { source, target } of eachLink(graph)) {
    const isHit = (point, node) =>
      node !== source &&
      node !== target &&
      distanceToSegment(point, points[source], points[target]) < radius(node) + 8;
    expect(graph.ids.filter((_, node) => isHit(points[node], node))).toEqual([]);
  }
});
