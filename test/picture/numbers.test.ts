import { expect, test } from "vitest";
import { formatCount } from "../../src/graph/words";
import { shortName } from "../../src/picture/names";
import { decimalsFor, formatChange, formatRank } from "../../src/picture/numbers";
import { linearAxis, logAxis, spanAxis, spreadOut } from "../../src/ui/kit/plots/axes";

test.each([
  [0.36817, "0.3682"],
  [0, "0"],
  [-0, "0"],
  [0.00004, "4e-5"],
  [0.000123, "1.23e-4"],
  [1234.5678, "1234.57"],
  [3.2e12, "3.20e12"],
])("the rank %d is written %s", (value, text) => {
  expect(formatRank(value)).toBe(text);
});

test.each([
  [-0.0394, "−0.039"],
  [0.028, "+0.028"],
  [-0.00008, "−8e-5"],
  [-1e-18, "0"],
])("the change %d is written %s", (value, text) => {
  expect(formatChange(value)).toBe(text);
});

test("there are digits enough to tell the rows apart", () => {
  expect(decimalsFor([0.3682, 0.0256, 0.0256])).toBe(4);
  expect(decimalsFor([0.25004, 0.25001])).toBe(5);
  expect(decimalsFor([0.0046071, 0.0036798, 0.0019])).toBe(5);
});

test("of a long URL, the path is kept", () => {
  expect(shortName("https://www.example.org/")).toBe("example.org");
  expect(shortName("https://shop.example.org/kettles/red")).toBe("/kettles/red");
  expect(shortName("A".repeat(40))).toHaveLength(22);
});

test("axes have round ticks, and the last step has its own", () => {
  expect(linearAxis(0.4036, 5).ticks).toEqual([0, 0.1, 0.2, 0.3, 0.4]);
  expect(spanAxis(37, 4, true).ticks).toEqual([0, 10, 20, 30, 37]);
  expect(spanAxis(2, 8, true).ticks).toEqual([0, 1, 2]);
  expect(logAxis(2e-8, 0.4, 4).ticks).toEqual([1e-8, 1e-6, 1e-4, 0.01, 1]);
});

test("labels at the ends of lines part, and stay in the frame", () => {
  expect(spreadOut([10, 50, 99, 100], 12, 0, 100)).toEqual([10, 50, 88, 100]);
});

test("counts have commas between their thousands, and none among their decimals", () => {
  expect([999, 57544, 1e6, 1234.5678].map(formatCount)).toEqual(["999", "57,544", "1,000,000", "1,234.5678"]);
});
