import { expect, it } from "vitest";
import { exampleDoc, EXAMPLES, findExample, stopDoc } from "../../src/content/examples";
import { LESSON } from "../../src/content/lesson";
import { eachLink } from "../../src/graph/graph";
import { buildModel } from "../../src/rank/model";
import { solve } from "../../src/rank/run";
import { SCENES } from "./scenes";

it("keeps the ids that links name", () => {
  expect(EXAMPLES.map(({ id }) => id).join(" ")).toBe(
    "attard pyrron in-out cunningham wikipedia four-pages dead-end spider-trap cycle islands link-farm eleven site personalised tournament hits trustrank",
  );
  expect(findExample("constructor")).toBeUndefined();
  expect(() => stopDoc({ title: "", text: "", example: "nope" })).toThrow(/no example "nope".*attard/);
});

it.each(EXAMPLES.filter(({ kind }) => kind === "article"))(
  "$id is credited, and opens on its first stop",
  (example) => {
    const doc = exampleDoc(example);
    expect(example.source.author).toBeTruthy();
    expect(doc.graph.ids).toEqual(doc.graph.ids.toSorted());
    expect(stopDoc(example.walk.stops[0], example)).toEqual(doc);
  },
);

it("gives a task at each stop of the lesson and of the teaching examples", () => {
  const walks = [LESSON, ...EXAMPLES.filter(({ kind }) => kind === "teaching").map(({ walk }) => walk)];
  expect(walks.flatMap(({ stops }) => stops).filter(({ task }) => !task)).toEqual([]);
});

function distanceToSegment(point, from, to) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = Math.min(
    1,
    Math.max(0, ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy)),
  );
  return Math.hypot(from.x + along * dx - point.x, from.y + along * dy - point.y);
}

it.each(SCENES)(
  "$id, $stop.title: can be shown",
  ({ stop, doc: { graph, positions, settings, kept, pinned } }) => {
    const [run] = [settings, ...kept.map((other) => other.settings)].map((each) =>
      solve(buildModel(graph, each)),
    );
    expect(run.steps).toBeGreaterThanOrEqual(typeof stop.at === "number" ? stop.at : 0);
    expect(graph.ids).toContain(stop.select ?? graph.ids[0]);
    expect(pinned !== undefined).toBe(stop.pin !== undefined);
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
  },
);
