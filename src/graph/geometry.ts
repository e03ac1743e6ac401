import type { Point, Positions } from "./graph";

/** The usual distance between neighbouring nodes, in the units of positions. */
export const NODE_SPACING = 190;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export const rounded = ({ x, y }: Point): Point => ({ x: Math.round(x) + 0, y: Math.round(y) + 0 });

export const clamp = (value: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, value));

export const lerp = (from: number, to: number, part: number): number => from + (to - from) * part;

export function boxAround(points: Iterable<Point>): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
  }
  return left > right ? { left: 0, top: 0, right: 0, bottom: 0 } : { left, top, right, bottom };
}

export const middleOf = (box: Box): Point => ({
  x: (box.left + box.right) / 2,
  y: (box.top + box.bottom) / 2,
});

/** The first place with room for a node, on a wide spiral out from `near`. */
export function freePlace(taken: readonly Point[], near: Point): Point {
  for (let turn = 0; ; turn++) {
    const reach = 30 * Math.sqrt(turn);
    const place = rounded({
      x: near.x + 1.7 * reach * Math.cos(turn * 2.4),
      y: near.y + reach * Math.sin(turn * 2.4),
    });
    if (taken.every((other) => distance(other, place) > 0.8 * NODE_SPACING)) return place;
  }
}

/** A file's positions, scaled to our units. They are dropped where they all lie on one spot. */
export function toOurUnits(positions: Positions): Positions {
  const box = boxAround(positions.values());
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  if (!(width + height > 0 && width + height < Infinity)) return new Map();
  // The room that each node has, whether they fill an area or lie along a line.
  const room = Math.max(Math.sqrt((width * height) / positions.size), (width + height) / positions.size);
  const scale = NODE_SPACING / room;
  return new Map(
    [...positions].map(([id, { x, y }]) => [
      id,
      rounded({ x: (x - box.left) * scale, y: (y - box.top) * scale }),
    ]),
  );
}
