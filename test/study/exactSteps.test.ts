import fc from "fast-check";
import { expect, it } from "vitest";
import { parseNumber } from "../../src/graph/notation";
import { scaleFactor } from "../../src/rank/resolve";
import { exactSteps } from "../../src/study/exact/exactSteps";
import { anyArrows, anySettings, modelOf, ranksAtStep } from "./helpers";

it("works Wikipedia's first step", () => {
  const model = modelOf("A, B>A, B>C, C>A, D>A, D>B, D>C", { variant: "simplified" });
  expect(exactSteps(model, 1)).toEqual({
    steps: [
      { ranks: ["1/4", "1/4", "1/4", "1/4"], total: "1" },
      { ranks: ["11/24", "1/12", "5/24", "0"], total: "3/4" },
    ],
  });
});

it("works a Gauss–Seidel sweep from the newest values, at scale n", () => {
  const model = modelOf("A>B, A>C, B>C, C>A", { solver: "gauss-seidel", d: 0.5, scale: "n" });
  expect(exactSteps(model, 1).steps[1].ranks).toEqual(["1", "3/4", "9/8"]);
});

it("agrees with the solver, under any settings", () => {
  fc.assert(
    fc.property(anyArrows, anySettings("power", "gauss-seidel"), (arrows, settings) => {
      const model = modelOf(arrows, settings);
      const { steps } = exactSteps(model, 1);
      const scale = scaleFactor(model.settings, ranksAtStep(model, 1));
      ranksAtStep(model, 1).forEach((rank, node) =>
        expect(parseNumber(steps[1].ranks[node]) / (rank * scale || 1)).toBeCloseTo(rank ? 1 : 0, 10),
      );
    }),
    { numRuns: 300 },
  );
});

it("reads repeats that add up with rounding as the fraction that was meant", () => {
  const model = modelOf("A>B:0.1, A>B:0.2, A>C:0.7", { d: 1, start: "A" });
  expect(exactSteps(model, 1).steps[1].ranks).toEqual(["0", "3/10", "7/10"]);
});

it.each([
  ["A>B, A>C, A>D, B<>C, B<>D", { weights: "motif", mix: "power-sum" }, /roots/],
  ["A>B:3.141592653589793, A>C", {}, /3.14159.*neither/],
  ["A>B", { solver: "surfer" }, /power method/],
  [Array.from({ length: 31 }, (_, node) => `n${node}`).join(">"), {}, /up to 30 nodes/],
])("says why %s has none", (arrows, settings, why) => {
  expect(exactSteps(modelOf(arrows, settings), 3)).toEqual({ steps: [], why: expect.stringMatching(why) });
});

it("stops when the fractions grow too long, or the steps too many", () => {
  expect(exactSteps(modelOf("A>B>C>A>C"), 500).why).toMatch(/more than 40 digits/);
  expect(exactSteps(modelOf("A<>B"), 500).steps).toHaveLength(101);
});
