import fc from "fast-check";
import { expect, test } from "vitest";
import { bestFirst, leaders } from "../../src/rank/order";

test("ranks that differ only by rounding tie, in node order", () => {
  const ranks = Float64Array.of(0, 0.3, 0.1 + 0.2, 0.3000000001, 1e-300, 0);
  expect([...bestFirst(ranks)]).toEqual([3, 1, 2, 4, 0, 5]);
  expect(leaders(ranks, 2)).toEqual([3, 1]);
});

test("the order is a stable sort, and the leaders are its head", () => {
  const noisy = fc.array(fc.tuple(fc.nat(6), fc.nat(3)), { maxLength: 60, size: "max" });
  const property = fc.property(noisy, fc.nat(70), (pairs, count) => {
    const ranks = Float64Array.from(pairs, ([level, noise]) => level * (1 + noise * Number.EPSILON));
    const sorted = [...pairs.keys()].sort((a, b) => pairs[b][0] - pairs[a][0]);
    expect([...bestFirst(ranks)]).toEqual(sorted);
    expect(leaders(ranks, count)).toEqual(sorted.slice(0, count));
  });
  fc.assert(property, { numRuns: 300 });
});
