// A drawing as plain data, so that it can be moved, enlarged, or sent to the worker to be painted.
import type { Point } from "../../graph/graph";
import type { Ink, Marks, Pen } from "../pen";

export type Stroke = { [Name in keyof Marks]: [Name, ...Parameters<Marks[Name]>] }[keyof Marks];

export function strokesOf(draw: (pen: Pen) => void, textWidth: Pen["textWidth"]): Stroke[] {
  const strokes: Stroke[] = [];
  draw({
    textWidth,
    disc: (...rest) => strokes.push(["disc", ...rest]),
    curve: (...rest) => strokes.push(["curve", ...rest]),
    arc: (...rest) => strokes.push(["arc", ...rest]),
    wedge: (...rest) => strokes.push(["wedge", ...rest]),
    box: (...rest) => strokes.push(["box", ...rest]),
    polygon: (...rest) => strokes.push(["polygon", ...rest]),
    text: (...rest) => strokes.push(["text", ...rest]),
  });
  return strokes;
}

export function drawStrokes(pen: Marks, strokes: readonly Stroke[]): void {
  for (const [name, ...rest] of strokes) (pen[name] as (...given: unknown[]) => void)(...rest);
}

/** Draws with `pen`, from `origin` and enlarged by `scale`. Of a point it hands on x and y alone. */
export function placedPen(pen: Pen, origin: Point, scale = 1): Pen {
  const at = ({ x, y }: Point): Point => ({ x: origin.x + scale * x, y: origin.y + scale * y });
  const inked = (ink: Ink): Ink => ({
    ...ink,
    width: scale * (ink.width ?? 1),
    dash: ink.dash?.map((length) => scale * length),
  });
  return {
    textWidth: pen.textWidth,
    disc: (centre, radius, ink) => pen.disc(at(centre), scale * radius, inked(ink)),
    curve: (from, control, to, ink) => pen.curve(at(from), at(control), at(to), inked(ink)),
    arc: (centre, radius, from, to, ink) => pen.arc(at(centre), scale * radius, from, to, inked(ink)),
    wedge: (centre, radius, from, to, ink) => pen.wedge(at(centre), scale * radius, from, to, inked(ink)),
    box({ left, top, right, bottom }, corner, ink) {
      const [first, last] = [at({ x: left, y: top }), at({ x: right, y: bottom })];
      pen.box({ left: first.x, top: first.y, right: last.x, bottom: last.y }, scale * corner, inked(ink));
    },
    polygon: (points, ink) => pen.polygon(points.map(at), inked(ink)),
    text: (text, centre, lettering) =>
      pen.text(text, at(centre), { ...lettering, size: scale * lettering.size }),
  };
}
