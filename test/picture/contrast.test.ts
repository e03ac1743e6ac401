import { expect, test } from "vitest";
import { contrastOf, inAgreement } from "../../src/picture/contrast";
import { figureOf } from "../../src/picture/figure";
import { DEFAULTS } from "../../src/rank/settings";
import { pairOf, RUN_SETS } from "../../src/study/lineup/runSets";
import { graphOf } from "../rank/support";
import { runOf, WEB } from "./support";

test("the shares and ranks that differ are picked out", () => {
  const figures = ["given", "equal"].map((weights) =>
    figureOf(runOf("A>B:3, A>C, B>A, C>A", { weights, d: 1 }), [0, 1, 2]),
  );
  const { links, ranks, gains } = contrastOf(figures[1], figures, 1);
  expect([...links]).toEqual(["0 1", "0 2"]);
  expect(ranks).toEqual([false, true, true]);
  expect(gains.map((gain) => Math.round(12 * gain))).toEqual([0, -1, 1]);
});

test("a gain is the difference of the ranks as they are shown", () => {
  const gainsAt = (scale) => {
    const figures = ["given", "equal"].map((weights) =>
      figureOf(runOf("A>B:3, A>C, B>A, C>A", { weights, d: 1, scale }), [0, 1, 2]),
    );
    return contrastOf(figures[1], figures, 1).gains.map((gain) => Math.round(8 * gain));
  };
  expect(gainsAt("n")).toEqual([0, -2, 2]);
  expect(gainsAt("max")).toEqual([0, -1, 1]);
  const [low, high] = [0.4, 0.8].map((d) => figureOf(runOf("A>B, B>B", { d, scale: "max" }), [0, 1]));
  expect(contrastOf(high, [low, high], 1).gains).toEqual([expect.closeTo(1 / 9 - 3 / 7), 0]);
});

test("out of different totals, gains are of parts, and so cancel out", () => {
  const figures = ["teleport", "leak"].map((dangling) =>
    figureOf(runOf(WEB, { dangling, d: 0.8, scale: "n" }), [0, 1, 2, 3]),
  );
  const { parts, gains } = contrastOf(figures[1], figures, 1);
  expect(parts[2]).toBeCloseTo(0.35 / 0.8);
  expect(gains[2]).toBeCloseTo(0.35 / 0.8 - 0.4);
  expect(gains.reduce((sum, gain) => sum + gain)).toBeCloseTo(0);
});

test("runs that agree are one picture", () => {
  const views = ["given", "popularity", "equal"].map((weights) => ({
    weights,
    run: runOf(WEB, { weights }),
  }));
  expect(inAgreement(views).map((group) => group.map(({ weights }) => weights))).toEqual([
    ["given", "equal"],
    ["popularity"],
  ]);
});

test.each([
  ["damping", {}, WEB, [0.85, 0.3]],
  ["damping", { d: 0.55 }, WEB, [0.55, 0.85]],
  ["weights", {}, WEB, ["given", "popularity"]],
  ["weights", {}, "A>B:3, A>C", ["given", "equal"]],
  ["weights", { weights: "popularity" }, WEB, ["popularity", "equal"]],
  // Weights that are all the same, or nearly, are as good as none.
  ["weights", {}, "A>B:2, A>C:2, B>C:5, C>A, C>D", ["given", "popularity"]],
  ["weights", {}, "A>B:50, A>C:51, B>C, C>A, C>D", ["given", "popularity"]],
  ["dangling", {}, WEB, ["teleport", "leak"]],
  ["solver", { dangling: "rescale" }, WEB, ["power", "gauss-seidel"]],
])("two runs of the set %s, from %j on %s, differ", (name, given, edges, values) => {
  const set = RUN_SETS[name];
  expect(pairOf(set, { ...DEFAULTS, ...given }, graphOf(edges)).map((run) => run[set.key])).toEqual(values);
});
