import { expect, test } from "vitest";
import { seededRandom } from "../../src/graph/random";
import { bestFirst } from "../../src/rank/order";
import { orderByRank, placeIn } from "../../src/ui/panels/numbers/ranks/order";

test.each([1, 299, 301, 2000])("%i nodes with ties are in one order, however far it is read", (count) => {
  const random = seededRandom(count);
  const ranks = Float64Array.from({ length: count }, () => Math.floor(random() * 40));
  const whole = bestFirst(ranks);
  for (const place of [0, count >> 1, count - 1]) {
    expect(orderByRank(ranks).first(place + 1)).toEqual(whole.subarray(0, place + 1));
    expect(orderByRank(ranks).indexOf(whole[place])).toBe(place);
  }
  expect(orderByRank(ranks).first()).toEqual(whole);
});

test("nodes that are level share a place", () => {
  const ranks = Float64Array.of(0.1, 0.4, 0.4 + 1e-7, 0.1, 0);
  const places = (unseen) =>
    [...ranks.keys()].map((node) => placeIn(orderByRank(ranks), ranks, node, unseen));
  expect(places(0)).toEqual([3, 2, 1, 3, 5]);
  expect(places(1e-5)).toEqual([3, 1, 1, 3, 5]);
});
