import fc from "fast-check";
import { expect, test } from "vitest";
import { figureOf } from "../../src/picture/figure";
import { fitted, onScreen } from "../../src/picture/framing";
import { paint } from "../../src/picture/paint";
import { LARGEST_RADIUS } from "../../src/picture/scale";
import { sceneOf } from "../../src/picture/scene";
import { NOTHING } from "../../src/picture/selection";
import { ledgerBetween } from "../../src/picture/step/amounts";
import { middleOfPhase } from "../../src/picture/step/phases";
import { graphs, settingsWith } from "../rank/support";
import { runOf, WEB } from "./support";

const SIZE = { width: 800, height: 500 };
const PLACES = [
  [0, 200],
  [150, 0],
  [220, 220],
  [440, 200],
].map(([x, y]) => ({ x, y }));
const VIEWPORT = fitted(PLACES, SIZE, { textScale: 1, stores: true });
const palette = new Proxy({}, { get: (_, name) => (name === "nodes" ? [] : "#808080") });
const LOOK = { palette, colours: new Map(), selection: NOTHING, textScale: 1 };

const sceneAt = (position, places = PLACES) =>
  sceneOf(
    figureOf(runOf(WEB), [0, 1, 2, 3]),
    { position, secondsPerStep: Infinity },
    { ...VIEWPORT, ...SIZE, places },
    LOOK,
  );

function wordsAt(position) {
  const words = [];
  const writing = { text: (text) => words.push(text), textWidth: (text, size) => 0.6 * size * text.length };
  paint(new Proxy(writing, { get: (pen, name) => pen[name] ?? (() => {}) }), sceneAt(position));
  return words.join(" ");
}

test("the pool is there only while rank jumps, and counts the parcels on their way", () => {
  for (const phase of ["follow", "jump"])
    expect(wordsAt(1 + middleOfPhase(phase))).toContain("Jumping 0.317");
  for (const position of [1, 1 + middleOfPhase("split"), 1 + middleOfPhase("add")])
    expect(wordsAt(position)).not.toContain("Jumping");
});

test("an emptied page shows its name alone", () => {
  expect(wordsAt(1)).toContain("A 0.197");
  expect(wordsAt(1 + middleOfPhase("follow"))).not.toContain("0.000");
});

test("the pool gives way to a page that is put in its corner", () => {
  const [usual] = sceneAt(1.3).trays;
  const corner = {
    x: (usual.x - VIEWPORT.pan.x) / VIEWPORT.zoom,
    y: (usual.y - VIEWPORT.pan.y) / VIEWPORT.zoom,
  };
  const [{ box }] = sceneAt(1.3, PLACES.with(3, corner)).trays;
  const { x, y } = onScreen(corner, VIEWPORT);
  expect(x > box.left && x < box.right && y > box.top && y < box.bottom).toBe(false);
});

test("under any settings, rank moves the way that the arrows point, at their shares", () => {
  fc.assert(
    fc.property(graphs, settingsWith({ solver: "power", tol: 0, "max-steps": 1 }), (graph, settings) => {
      const run = runOf(graph, settings);
      const [before, after] = run.steps;
      const figure = figureOf(run, [...graph.ids.keys()]);
      for (const { kind, from, to, amount } of ledgerBetween(run.model, before, after).transfers)
        if (kind === "link")
          expect(settings.d * figure.linkBetween(from, to).share * before.ranks[from]).toBeCloseTo(
            amount,
            12,
          );
    }),
  );
});

test("a link that is drawn turned round keeps the graph's name for it", () => {
  const { links } = figureOf(runOf("A>B", { direction: "reverse" }), [0, 1]);
  expect(links).toMatchObject([{ source: 1, target: 0, ids: ["A", "B"], share: 1, weight: 1 }]);
});

test("a lone surfer's first page, with all of the visits, is no larger than the frame allows for", () => {
  const { areaPerRank } = figureOf(
    runOf(WEB, { solver: "surfer", surfers: 1, "max-steps": 50 }),
    [0, 1, 2, 3],
  );
  expect(Math.sqrt(areaPerRank)).toBeCloseTo(LARGEST_RADIUS);
});
