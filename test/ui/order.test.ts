import { expect, test } from "vitest";
import { seededRandom } from "../../src/graph/random";
import { bestFirst } from "../../src/rank/order";
import { orderByRank } from "../../src/ui/panels/numbers/ranks/order";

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
