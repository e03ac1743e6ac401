// Sets labels where they cover nothing. Text keeps its size at any zoom, so room has to be found for it.
import { clamp, type Box, type Size } from "../../graph/geometry";
import type { Point } from "../../graph/graph";
import type { Disc } from "../paths";
import type { Lettering, Pen } from "../pen";

export type Word = readonly [text: string, lettering: Lettering];
export type LabelLine = readonly Word[];

/** A point, and the unit vector that leads from it to the label; none, to centre the label on it. */
export type Anchor = readonly [at: Point, out?: Point];

/** Below, above, right and left, and then the corners. */
export const COMPASS: readonly Point[] = [2, 6, 0, 4, 1, 3, 7, 5].map((eighths) => ({
  x: Number(Math.cos((eighths * Math.PI) / 4).toFixed(3)),
  y: Number(Math.sin((eighths * Math.PI) / 4).toFixed(3)),
}));

const LEADING = 1.2;
const SPACE = 0.35;

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

export const boxAt = ({ x, y }: Point, width: number, height: number): Box => ({
  left: x - width / 2,
  right: x + width / 2,
  top: y - height / 2,
  bottom: y + height / 2,
});

/** Most of a disc. A label may come as near as its corners. */
export const boxOf = (disc: Disc): Box => boxAt(disc, 1.5 * disc.radius, 1.5 * disc.radius);

const sizeOf = ([[, { size }]]: LabelLine): number => size;

const heightOf = (lines: readonly LabelLine[]): number =>
  lines.reduce((sum, line) => sum + sizeOf(line) * LEADING, 0);

export class Typesetter {
  private readonly taken: Box[] = [];

  constructor(
    private readonly pen: Pen,
    private readonly frame: Size,
  ) {}

  widthOf(lines: readonly LabelLine[]): number {
    return Math.max(
      ...lines.map((line) => line.reduce((sum, word) => sum + this.advance(word), -SPACE * sizeOf(line))),
    );
  }

  write(lines: readonly LabelLine[], centre: Point): void {
    this.taken.push(boxAt(centre, this.widthOf(lines) + 4, heightOf(lines)));
    let top = centre.y - heightOf(lines) / 2;
    for (const line of lines) {
      let left = centre.x - this.widthOf([line]) / 2;
      for (const word of line) {
        const [text, lettering] = word;
        const x = left + (this.advance(word) - SPACE * lettering.size) / 2;
        this.pen.text(text, { x, y: top + lettering.size * 0.64 }, lettering);
        left += this.advance(word);
      }
      top += sizeOf(line) * LEADING;
    }
  }

  /** Writes at the first anchor that is in the frame and clear of other labels and of `obstacles`. False if none is. */
  tryAt(lines: readonly LabelLine[], anchors: readonly Anchor[], obstacles: readonly Box[]): boolean {
    const [width, height] = [this.widthOf(lines) + 4, heightOf(lines)];
    for (const [at, out = { x: 0, y: 0 }] of anchors) {
      // The label's side, or its corner, touches the point.
      const reach = 0.5 / (Math.max(Math.abs(out.x), Math.abs(out.y)) || 1);
      const centre = { x: at.x + out.x * width * reach, y: at.y + out.y * height * reach };
      // Above or below its point, it may slide sideways to stay in the frame.
      if (out.x === 0 && out.y !== 0 && at.x > 0 && at.x < this.frame.width)
        centre.x = clamp(centre.x, width / 2, this.frame.width - width / 2);
      const box = boxAt(centre, width, height);
      const inFrame =
        box.left >= -0.5 &&
        box.top >= 0 &&
        box.right <= this.frame.width + 0.5 &&
        box.bottom <= this.frame.height;
      const covers = (other: Box): boolean => overlap(box, other);
      if (!inFrame || this.taken.some(covers) || obstacles.some(covers)) continue;
      this.write(lines, centre);
      return true;
    }
    return false;
  }

  private advance([text, { size, bold }]: Word): number {
    return this.pen.textWidth(text, size, bold) + SPACE * size;
  }
}
