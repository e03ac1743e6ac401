import type { Point } from "../../graph/graph";
import { shortened } from "../../graph/words";
import type { Lettering, Pen } from "../../picture/pen";

/** A line of text, shortened to fit the room. */
export function writeLine(pen: Pen, text: string, at: Point, lettering: Lettering, room = Infinity): void {
  const most = Math.floor((text.length * room) / pen.textWidth(text, lettering.size, lettering.bold));
  pen.text(shortened(text, most || 1), at, lettering);
}
