// The shapes of links: straight, bowed so that a two-way pair parts, or a loop.
import { distance, lerp } from "../graph/geometry";
import type { Point } from "../graph/graph";
import type { Ink, Pen } from "./pen";

export interface Disc extends Point {
  readonly radius: number;
}

export interface Path {
  /** From 0 at the source's rim to 1 at the target's. */
  at(part: number): Point;
  /** The unit vector away from the link, on the side where its label goes. */
  outward(part: number): Point;
  readonly length: number;
  /** Draws it from its start as far as `until`. */
  draw(pen: Pen, until: number, ink: Ink): void;
}

/** How far the control point of a two-way link lies to its left, in the units of positions. */
export const BOW = 42;

export const toward = (from: Point, angle: number, reach: number): Point => ({
  x: from.x + Math.cos(angle) * reach,
  y: from.y + Math.sin(angle) * reach,
});

export const angleOf = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);

export const between = (a: Point, b: Point, part: number): Point => ({
  x: lerp(a.x, b.x, part),
  y: lerp(a.y, b.y, part),
});

export function curveBetween(source: Disc, target: Disc, bow: number, gap = 0): Path {
  const span = distance(source, target) || 1;
  const left = { x: (target.y - source.y) / span, y: (source.x - target.x) / span };
  const control = {
    x: (source.x + target.x) / 2 + left.x * bow,
    y: (source.y + target.y) / 2 + left.y * bow,
  };
  const onCurve = (t: number): Point => between(between(source, control, t), between(control, target, t), t);
  // The curve is near enough to straight that distance along it is in proportion to its parameter.
  const first = Math.min(0.49, (source.radius + gap) / span);
  const last = Math.max(0.51, 1 - (target.radius + gap) / span);
  return {
    at: (part) => onCurve(lerp(first, last, part)),
    outward: () => left,
    length: span * (last - first),
    draw(pen, until, ink) {
      const end = lerp(first, last, until);
      const bend = between(between(source, control, first), between(control, target, first), end);
      pen.curve(onCurve(first), bend, onCurve(end), ink);
    },
  };
}

/** A ring that stands out from the disc in the direction `angle`. */
export function loopOn(disc: Disc, angle: number, radius: number): Path {
  const offset = disc.radius + radius * 0.55;
  const centre = toward(disc, angle, offset);
  // The ring meets the disc's rim this far to either side of the line between their centres.
  const hidden = Math.acos(
    Math.min(1, (offset ** 2 + radius ** 2 - (disc.radius + 2) ** 2) / (2 * offset * radius)),
  );
  const [from, to] = [angle - Math.PI + hidden, angle + Math.PI - hidden];
  return {
    at: (part) => toward(centre, lerp(from, to, part), radius),
    outward: (part) => toward({ x: 0, y: 0 }, lerp(from, to, part), 1),
    length: radius * (to - from),
    draw: (pen, until, ink) => pen.arc(centre, radius, from, lerp(from, to, until), ink),
  };
}

const headLengthOf = (path: Path, most: number): number => Math.min(most, path.length * 0.7);

/** The corners of its arrowhead. */
function headOf(path: Path, headLength: number): Point[] {
  const [tip, base] = [path.at(1), path.at(1 - headLengthOf(path, headLength) / path.length)];
  const across = { x: (base.y - tip.y) * 0.42, y: (tip.x - base.x) * 0.42 };
  return [
    tip,
    { x: base.x + across.x, y: base.y + across.y },
    { x: base.x - across.x, y: base.y - across.y },
  ];
}

/** A small straight arrow that stops at the rim of `to`, as the data of an SVG path to be stroked and filled. */
export function arrowPathData(from: Point, to: Disc, headLength: number): string {
  const path = curveBetween({ ...from, radius: 0 }, to, 0, 1.5);
  const [tip, ...base] = headOf(path, headLength).map(({ x, y }) => `${x} ${y}`);
  return `M${from.x} ${from.y}L${tip}M${tip}L${base.join("L")}Z`;
}

export function drawArrow(pen: Pen, path: Path, ink: Ink, headLength: number): void {
  path.draw(pen, 1 - (0.92 * headLengthOf(path, headLength)) / path.length, ink);
  pen.polygon(headOf(path, headLength), { fill: ink.stroke, alpha: ink.alpha });
}

/** The middle of the widest gap between the angles; straight up if there are none. */
export function freestAngle(angles: readonly number[]): number {
  const sorted = angles.toSorted((a, b) => a - b);
  let [best, widest] = [-Math.PI / 2, 0];
  sorted.forEach((angle, place) => {
    const gap = (sorted[place + 1] ?? sorted[0] + 2 * Math.PI) - angle;
    if (gap > widest) [best, widest] = [angle + gap / 2, gap];
  });
  return best;
}
