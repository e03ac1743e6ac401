// Sets labels where they cover nothing. Text keeps its size at any zoom, so room has to be found for it.
import type { Box, Size } from "../graph/geometry";
import type { Point } from "../graph/graph";
import type { Lettering, Pen } from "./pen";

export type Line = readonly [text: string, lettering: Lettering];

/** A point, and the unit vector that leads from it to the label; none, to centre the label on it. */
export type Anchor = readonly [at: Point, out?: Point];

const LEADING = 1.2;

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

export const boxAt = ({ x, y }: Point, width: number, height: number): Box => ({
  left: x - width / 2,
  right: x + width / 2,
  top: y - height / 2,
  bottom: y + height / 2,
});

export const heightOf = (lines: readonly Line[]): number =>
  lines.reduce((sum, [, { size }]) => sum + size * LEADING, 0);

export class Typesetter {
  private readonly taken: Box[] = [];

  constructor(
    private readonly pen: Pen,
    private readonly frame: Size,
  ) {}

  widthOf(lines: readonly Line[]): number {
    return Math.max(...lines.map(([text, { size, bold }]) => this.pen.textWidth(text, size, bold)));
  }

  write(lines: readonly Line[], centre: Point): void {
    if (lines.length > 0) this.taken.push(boxAt(centre, this.widthOf(lines) + 4, heightOf(lines)));
    let top = centre.y - heightOf(lines) / 2;
    for (const [text, lettering] of lines) {
      this.pen.text(text, { x: centre.x, y: top + lettering.size * 0.64 }, lettering);
      top += lettering.size * LEADING;
    }
  }

  /** Writes at the first anchor that is in the frame and clear of other labels and of `obstacles`. False if none is. */
  tryAt(lines: readonly Line[], anchors: readonly Anchor[], obstacles: readonly Box[]): boolean {
    const [width, height] = [this.widthOf(lines) + 4, heightOf(lines)];
    for (const [at, out = { x: 0, y: 0 }] of anchors) {
      const reach = (Math.abs(out.x) * width + Math.abs(out.y) * height) / 2;
      const centre = { x: at.x + out.x * reach, y: at.y + out.y * reach };
      const box = boxAt(centre, width, height);
      const inFrame =
        box.left >= 0 && box.top >= 0 && box.right <= this.frame.width && box.bottom <= this.frame.height;
      const covers = (other: Box): boolean => overlap(box, other);
      if (!inFrame || this.taken.some(covers) || obstacles.some(covers)) continue;
      this.write(lines, centre);
      return true;
    }
    return false;
  }
}
