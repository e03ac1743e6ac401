import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { exampleDoc, EXAMPLES, findExample } from "../../src/content/examples";
import { LESSONS } from "../../src/content/lessons";
import { releasedStop } from "../../src/content/lessons/released";
import { eachLink } from "../../src/graph/graph";
import { buildModel } from "../../src/rank/model";
import { solve } from "../../src/rank/run";
import { BUILT_IN, SCENES, WALKS } from "./scenes";

it("keeps the ids that links name", () => {
  const named =
    "attard pyrron in-out cunningham wikipedia four-pages dead-end spider-trap cycle islands link-farm eleven site personalised tournament hits trustrank git-manual";
  expect(EXAMPLES.map(({ id }) => id)).toEqual(expect.arrayContaining(named.split(" ")));
  expect(findExample("constructor")).toBeUndefined();
});

it("keeps each released number for the stop that had it", () => {
  const released = JSON.parse(
    readFileSync(new URL("../frozen/stop-numbers-v1.json", import.meta.url), "utf8"),
  );
  const retitled = { "Weights change H": "Weights change only H" };
  const titles = Object.keys(released).map((id) => {
    const { stops } = WALKS[id] ?? BUILT_IN[id];
    const named = released[id].map((_, index) =>
      stops.find(({ name }) => name === releasedStop(id, index + 1)),
    );
    return [id, named.map(({ title }) => retitled[title] ?? title)];
  });
  expect(Object.fromEntries(titles)).toEqual(released);
});

it.each(EXAMPLES.filter(({ kind }) => kind === "article"))(
  "$id is credited, opens on its graph, and has a stop for each printed table and difference",
  (example) => {
    const [doc, { stops }] = [exampleDoc(example), WALKS[example.id]];
    expect(example.source.author).toBeTruthy();
    expect(doc.graph.ids).toEqual(doc.graph.ids.toSorted());
    expect(stops[0].doc.graph).toEqual(doc.graph);
    const named = [...Object.keys(example.printed), ...Object.values(example.differences ?? {})];
    expect(stops.map(({ name }) => name)).toEqual(expect.arrayContaining(named));
  },
);

it("gives a task at each stop of the teaching examples", () => {
  const stops = EXAMPLES.filter(({ kind }) => kind === "teaching").flatMap(({ id }) => WALKS[id].stops);
  expect(stops.filter(({ words }) => !words.includes("> **Try it.**"))).toEqual([]);
});

it.each(Object.entries(BUILT_IN))("%s asks questions and ends on a recap", (id, { title, stops }) => {
  expect(title).toBe(LESSONS[id].title);
  expect(stops.filter(({ view }) => view.ask).length).toBeGreaterThanOrEqual(4);
  expect(stops.at(-1).words).toContain("Where to go next");
});

it("gives the first part of the introduction fifteen stops", () => {
  const { stops } = BUILT_IN.intro;
  expect(stops.filter(({ part }) => part === stops[0].part)).toHaveLength(15);
});

function distanceToSegment(point, from, to) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = Math.min(
    1,
    Math.max(0, ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy)),
  );
  return Math.hypot(from.x + along * dx - point.x, from.y + along * dy - point.y);
}

it("has the Git manual's pages, links and sections", () => {
  const { ids, targets, columns } = exampleDoc(findExample("git-manual")).graph;
  expect([ids.length, targets.length]).toEqual([196, 1285]);
  expect(columns[0].values[ids.indexOf("git-config")]).toBe("Ancillary");
});

// The manual is laid out by the page, as a file is.
it.each(SCENES.filter(({ id }) => id !== "git-manual"))(
  "$id, $stop.title: can be shown",
  ({ stop, doc: { graph, positions, settings, kept } }) => {
    const [run] = [settings, ...kept.map((other) => other.settings)].map((each) =>
      solve(buildModel(graph, each)),
    );
    expect(run.steps).toBeGreaterThanOrEqual(typeof stop.view.at === "number" ? stop.view.at : 0);
    expect(graph.ids).toContain(stop.view.select ?? graph.ids[0]);
    expect(graph.ids.filter((id) => !positions.has(id))).toEqual([]);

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
  },
);
