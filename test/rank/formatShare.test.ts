import { expect, it } from "vitest";
import { formatRank } from "../../src/picture/numbers";
import { formatAlike, toDigits, toPlaces } from "../../src/rank/formatShare";

it("rounds halves up, as on paper, and nothing else", () => {
  expect([formatRank(0.56875), toPlaces(1.005, 2), toDigits(0.1235, 3)]).toEqual(["0.5688", "1.01", "0.124"]);
  expect([toPlaces(0.568749999, 4), toPlaces(0, 2)]).toEqual(["0.5687", "0.00"]);
  expect(toPlaces(0.3681734599108074, 16)).toBe("0.3681734599108074");
});

it("writes one table in fractions or in decimals, not both", () => {
  const written = (...values) => values.map(formatAlike(values));
  expect(written(1 / 40, 2 / 3, 0, 1)).toEqual(["1/40", "2/3", "0", "1"]);
  expect(written(1 / 40, 0.591666, 0, 1)).toEqual(["0.025", "0.592", "0", "1"]);
});
