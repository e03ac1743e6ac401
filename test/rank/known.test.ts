// The values are from an independent NumPy implementation or, where named "printed" or "published", from the source.
import { expect, test } from "vitest";
import { parseSetting } from "../../src/rank/resolve";
import known from "./known.json";
import { rank } from "./support";

const cases = known.flatMap(({ graph, cases }) => cases.map((one) => ({ graph, ...one })));

test.each(cases)("$name", ({ graph, settings, status, steps, ranks = {}, within }) => {
  const given = Object.entries(settings).map(([key, value]) => [key, parseSetting(key, String(value))]);
  const result = rank(graph, Object.fromEntries(given));
  expect(result).toMatchObject({ status, ...(steps !== undefined && { steps }) });
  for (const [id, value] of Object.entries(ranks)) {
    expect(Math.abs(result.ranks[id] - value), id).toBeLessThanOrEqual(within);
  }
});
