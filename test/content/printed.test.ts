import { expect, it } from "vitest";
import { parseArrows } from "../../src/formats/grammars/arrowText";
import { resolveSettings } from "../../src/rank/resolve";
import { agreesAsPrinted, checkPrinted } from "../../src/study/printed/printed";
import { SCENES } from "./scenes";

function recompute({ id, stop, doc: { graph, settings } }) {
  return (stop.printed ?? []).flatMap((printed) => {
    const checked = checkPrinted(graph, settings, printed);
    const cells =
      checked.values ??
      checked.rows.flatMap((row, i) =>
        row.flatMap((cell, j) => (cell ? { ...cell, id: graph.ids[i] + graph.ids[j] } : [])),
      );
    return cells.map((cell) => ({ ...cell, place: `${id} / ${stop.title} / ${checked.label}` }));
  });
}

it("recomputes every printed number, and exactly these differ", () => {
  const numbers = SCENES.flatMap(recompute);
  const differing = {};
  for (const { place, id } of numbers.filter(({ agrees }) => !agrees)) (differing[place] ??= []).push(id);
  expect(differing).toEqual({
    "attard / Equation (1) alone gives other numbers / The article's ranks": [..."ABCDEF"],
    "in-out / The weights: two entries differ / W-in": ["CD"],
    "in-out / The weights: two entries differ / W-out": ["AC"],
    "in-out / The weights: two entries differ / W(G)": ["AC", "CD"],
    "in-out / The same, with the links as drawn / Original, d = 0.85": [..."ABCDE"],
    "in-out / “Weighted”: one figure differs / Weighted, d = 0.7": ["B"],
    "in-out / Table 3: all three, d = 0.7 / Weighted, d = 0.7": ["B"],
  });
  expect(numbers).toHaveLength(352);
});

it.each([
  ["0.458", 0.45833, true],
  ["0.458", 0.4586, false],
  [".25", 0.254, true],
  ["0.1900", 0.1901, false],
  ["1", 1.4, false],
  ["7/12", 1 / 3 + 1 / 4, true],
  ["1/3", 0.3333, false],
  ["1.5e-3", 0.00154, true],
  ["1.5e-3", 0.00156, false],
  ["0.3681734599108074", 0.3681734599108076, true],
  ["0.3681734599108074", 0.36817345992, false],
])("takes %s to its printed precision, against %f", (printed, computed, agrees) => {
  expect(agreesAsPrinted(printed, computed)).toBe(agrees);
});

it("has no computed value for a missing node or a diverged run", () => {
  const computed = (arrows) => {
    const printed = { kind: "ranks", label: "", values: { A: "0.5", Z: "0.5" } };
    return checkPrinted(parseArrows(arrows).graph, resolveSettings({ split: "raw" }), printed).values.map(
      (value) => value.computed,
    );
  };
  expect([computed("A<>B"), computed("A<>B:9")]).toEqual([
    [0.5, null],
    [null, null],
  ]);
});
