import { expect, test } from "vitest";
import { plainText } from "../../src/picture/captions";
import { describeWinners } from "../../src/ui/panels/charts/compare/rankings";
import { runOf } from "../picture/support";

test.each([
  ["A<>B", /^First place: (A = B|B = A) in/],
  ["A<>B, C>B", /^First place: B in/],
])("first place in %s is shared only if the limit is, wherever the run stops", (edges, says) => {
  const { graph, steps } = runOf(edges, { start: "A" });
  const values = steps.at(-1).ranks;
  expect(values[0]).not.toBeCloseTo(values[1], 8);
  expect(plainText(describeWinners({ graph, rankings: [{ name: "", values, factor: 1 }] }))).toMatch(says);
});
