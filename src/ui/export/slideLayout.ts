// Where a slide's title, caption, drawing and legend stand. Any pen can draw it.
import { clamp, type Size } from "../../graph/geometry";
import type { Point } from "../../graph/graph";
import type { Pen } from "../../picture/pen";
import { placedPen } from "../../picture/pens/strokes";
import { currentPalette } from "../kit/colours";
import { legendColumn, legendRows, type LegendEntry } from "./legend";
import { writeLine } from "./text";

export interface Slide {
  readonly title: string;
  readonly caption: string;
  /** Gives the link that opens it again, unless the graph is too big for one. */
  readonly link?: () => string | undefined;
  readonly legend: () => readonly LegendEntry[];
  /** The legend is a column on the right, rather than rows below. */
  readonly legendBeside?: boolean;
  /** That column is as wide as it can ever be, so that the drawing stays put from frame to frame. */
  readonly steady?: boolean;
  /** Gets ready to draw in the room that the title and the legend leave, and gives what undoes that. */
  readonly prepare?: (room: Size) => Promise<() => void>;
  /** In the colours that the page has at the time, as with `legend`. */
  readonly paint?: (pen: Pen, room: Size) => void;
  /** In place of `paint`, for what the page has as SVG already. */
  readonly copy?: (room: Size) => SVGElement;
}

export const SLIDE: Size = { width: 1280, height: 720 };
const MARGIN = 36;
const HEAD = 104;
const FOOT = 20;
const WIDTH = SLIDE.width - 2 * MARGIN;
const HEIGHT = SLIDE.height - HEAD - FOOT;
const STEADY_LEGEND = 370;
const CAPTION = { size: 18, least: 14 };

export const ROOM_CORNER: Point = { x: MARGIN, y: HEAD };
export const WHOLE_ROOM: Size = { width: WIDTH, height: HEIGHT };

export function layOut({ legend, legendBeside, steady }: Slide): {
  room: Size;
  paintLegend: (pen: Pen) => void;
} {
  const { width, height, paint } = legendBeside ? legendColumn(legend()) : legendRows(legend(), WIDTH);
  const across = steady && legendBeside ? STEADY_LEGEND : width;
  const corner = { x: MARGIN + WIDTH - across, y: HEAD + (HEIGHT - height) / (legendBeside ? 2 : 1) };
  return {
    room: legendBeside
      ? { width: WIDTH - across, height: HEIGHT }
      : { width: WIDTH, height: HEIGHT - height - 8 },
    paintLegend: (pen) => paint(placedPen(pen, corner)),
  };
}

/** The title, and the caption in one line or two. */
export function paintWords(pen: Pen, { title, caption }: Slide): void {
  const { ink, muted } = currentPalette();
  writeLine(pen, title, { x: MARGIN, y: 38 }, { size: 28, bold: true, colour: ink, fromLeft: true }, WIDTH);
  const lineCount = pen.textWidth(caption, CAPTION.size) / WIDTH;
  const size = clamp((1.9 * CAPTION.size) / lineCount, CAPTION.least, CAPTION.size);
  const words = caption.split(" ");
  const overflow = words.findIndex(
    (_, last) => pen.textWidth(words.slice(0, last + 1).join(" "), size) > WIDTH,
  );
  const lines = overflow > 0 ? [words.slice(0, overflow), words.slice(overflow)] : [words];
  lines.forEach((line, row) =>
    writeLine(
      pen,
      line.join(" "),
      { x: MARGIN, y: 70 + 22 * row },
      { size, colour: muted, fromLeft: true },
      WIDTH,
    ),
  );
}

export function paintSlide(pen: Pen, slide: Slide): void {
  const { room, paintLegend } = layOut(slide);
  pen.box({ left: 0, top: 0, right: SLIDE.width, bottom: SLIDE.height }, 0, { fill: currentPalette().panel });
  slide.paint?.(placedPen(pen, ROOM_CORNER), room);
  paintWords(pen, slide);
  paintLegend(pen);
}
