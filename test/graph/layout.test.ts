import fc from "fast-check";
import { expect, test } from "vitest";
import { boxAround, distance, NODE_SPACING, toOurUnits } from "../../src/graph/geometry";
import { layOut } from "../../src/graph/layout";

const requests = fc.integer({ min: 1, max: 14 }).chain((count) =>
  fc.record({
    fixed: fc.constant(Array(count).fill(undefined)),
    links: fc.array(fc.tuple(fc.nat(count - 1), fc.nat(count - 1)), { maxLength: 30 }),
  }),
);

const closest = (places) =>
  Math.min(...places.flatMap((a, index) => places.slice(0, index).map((b) => distance(a, b))));

test("a layout is repeatable, wider than tall, and leaves room for the largest discs", () => {
  fc.assert(
    fc.property(requests, (request) => {
      const places = layOut(request);
      const box = boxAround(places);
      expect(layOut(request)).toEqual(places);
      expect(box.right - box.left).toBeGreaterThanOrEqual(box.bottom - box.top);
      expect(closest(places)).toBeGreaterThan(112);
    }),
    { numRuns: 20 },
  );
});

test("a newcomer goes near its neighbour, and no other node moves", () => {
  const fixed = [{ x: 0, y: 0 }, { x: 900, y: 0 }, undefined];
  const places = layOut({ fixed, links: [[2, 1]] });
  expect(places.slice(0, 2)).toEqual(fixed.slice(0, 2));
  expect(distance(places[2], places[1])).toBeLessThan(1.5 * NODE_SPACING);
  expect(closest(places)).toBeGreaterThan(0.8 * NODE_SPACING);
});

test("a file's positions keep their shape at our scale, and are dropped if all alike", () => {
  const square = new Map(
    [
      [0, 0],
      [0.1, 0],
      [0, 0.1],
      [0.1, 0.1],
    ].map(([x, y], id) => [String(id), { x, y }]),
  );
  expect(toOurUnits(square).get("3")).toEqual({ x: 2 * NODE_SPACING, y: 2 * NODE_SPACING });
  expect(
    toOurUnits(
      new Map([
        ["a", { x: 5, y: 5 }],
        ["b", { x: 5, y: 5 }],
      ]),
    ).size,
  ).toBe(0);
});
