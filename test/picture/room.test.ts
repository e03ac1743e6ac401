import { expect, test } from "vitest";
import { figureOf } from "../../src/picture/figure";
import { fitted } from "../../src/picture/framing";
import { bestCell } from "../../src/picture/grid";
import { paint } from "../../src/picture/paint";
import { scaleOf } from "../../src/picture/scale";
import { sceneOf } from "../../src/picture/scene";
import { NOTHING } from "../../src/picture/selection";
import { runOf, WEB } from "./support";

const FIT = { textScale: 1, stores: false };
const places = [0, 1, 2, 3].map((corner) => ({ x: 300 * (corner % 2), y: 200 * (corner >> 1) }));

function ranksWritten(size, pointed?) {
  const palette = new Proxy({ nodes: [] }, { get: (known, name) => known[name] ?? "#808080" });
  const scene = sceneOf(
    figureOf(runOf(WEB), [0, 1, 2, 3]),
    { position: 0, secondsPerStep: Infinity },
    { ...fitted(places, size, FIT), ...size, places },
    { palette, colours: new Map(), selection: NOTHING, textScale: 1, pointed },
  );
  const words = [];
  const pen = { text: (text) => words.push(text), textWidth: (text, size) => 0.6 * size * text.length };
  paint(new Proxy(pen, { get: (known, name) => known[name] ?? (() => {}) }), scene);
  expect(words).toEqual(expect.arrayContaining(["A", "B", "C", "D"]));
  return words.filter((word) => word === "0.250").length;
}

test("a small picture names every node, and gives the ranks of the leader and the one pointed at", () => {
  expect(ranksWritten({ width: 600, height: 400 })).toBe(4);
  expect(ranksWritten({ width: 160, height: 120 })).toBe(1);
  expect(ranksWritten({ width: 160, height: 120 }, "B")).toBe(2);
});

test("one hub does not shrink the rest of a crowd to specks", () => {
  const run = runOf(Array.from({ length: 199 }, (_, node) => `n${node}<>hub`).join());
  const { areaPerRank } = scaleOf(run, [...run.graph.ids.keys()]);
  expect(Math.sqrt(Math.min(...run.steps.at(-1).ranks) * areaPerRank)).toBeGreaterThan(6);
});

test("five runs on a phone are not set in one row of slivers", () => {
  const cell = bestCell(places, 5, { width: 366, height: 300 }, 32, { ...FIT, stores: true });
  expect(cell.width).toBeGreaterThan(100);
});
