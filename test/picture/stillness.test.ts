import { expect, test } from "vitest";
import { generateGraph } from "../../src/graph/generators";
import { figureOf } from "../../src/picture/figure";
import { fitted } from "../../src/picture/framing";
import { paint } from "../../src/picture/paint";
import { strokesOf } from "../../src/picture/pens/strokes";
import { sceneOf } from "../../src/picture/scene";
import { NOTHING } from "../../src/picture/selection";
import { holdsAt } from "../../src/picture/stillness";
import { runOf } from "./support";

const SIZE = { width: 800, height: 500 };
const palette = new Proxy({}, { get: (_, name) => (name === "nodes" ? [] : "#808080") });
const timeOf = (position) => ({ position, secondsPerStep: 2 });

function scenesOf(nodes, settings, lookOf = () => ({})) {
  const graph = generateGraph("random", { nodes, links: 3 * nodes, seed: 1 });
  const figure = figureOf(runOf(graph, settings), [...graph.ids.keys()]);
  const places = graph.ids.map((_, node) => ({ x: 120 * (node % 8), y: 120 * Math.floor(node / 8) }));
  const framing = { ...fitted(places, SIZE, { textScale: 1, stores: false }), ...SIZE, places };
  const look = { palette, colours: new Map(), selection: NOTHING, textScale: 1, ...lookOf(graph.ids[0]) };
  return (position) => sceneOf(figure, timeOf(position), framing, look);
}

const numbersIn = (scene) =>
  strokesOf(
    (pen) => paint(pen, scene),
    (text, size) => 0.6 * size * text.length,
  ).filter(([name, text]) => name === "text" && /\.\d/.test(text));

test.each([{}, { variant: "xing-ghorbani" }, { solver: "gauss-seidel" }])(
  "a frame of a crowd is kept only while no disc has visibly changed: %o",
  (settings) => {
    const sceneAt = scenesOf(41, settings);
    let [painted, paints] = [sceneAt(0), 0];
    for (let frame = 1; frame <= 240; frame++) {
      const due = sceneAt(frame / 30);
      if (!holdsAt(painted, timeOf(frame / 30))) [painted, paints] = [due, paints + 1];
      const errors = due.discs.map(({ radius }, place) => Math.abs(radius - painted.discs[place].radius));
      expect(Math.max(...errors)).toBeLessThan(0.2);
    }
    expect(numbersIn(painted)).toEqual([]);
    expect(paints).toBeLessThan(160);
  },
);

test("where a number, a parcel or a surfer moves, every frame is painted", () => {
  const holds = (...given) => holdsAt(scenesOf(...given)(9.5), timeOf(9.501));
  expect(holds(41, {})).toBe(true);
  expect(holds(40, {})).toBe(false);
  expect(holds(41, { solver: "surfer" })).toBe(false);
  expect(holds(41, {}, (id) => ({ pointed: id }))).toBe(false);
  expect(holds(41, {}, (id) => ({ selection: { nodes: [id], links: [] } }))).toBe(false);
});
