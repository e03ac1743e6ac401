import { expect, test } from "vitest";
import { degreeCloud } from "../../src/study/measures/degreeCloud";

test("a crowd thins to one point, and outliers and the named nodes stay", () => {
  const degrees = new Float64Array(10_000).fill(2);
  const ranks = new Float64Array(10_000).fill(1e-5);
  [degrees[7], ranks[8], ranks[9]] = [500, 0.5, 0];
  const nodes = degreeCloud(degrees, ranks, [3]).map(({ node }) => node);
  expect(nodes).toHaveLength(5);
  expect(nodes).toEqual(expect.arrayContaining([3, 7, 8, 9]));
});
