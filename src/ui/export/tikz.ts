// The picture as TikZ. Its title and caption are comments, since a document has its own.
import type { Box } from "../../graph/geometry";
import { fontOf } from "../../picture/pens/font";
import { writeTikz } from "../../picture/pens/tikz";
import type { RunView } from "../../picture/runView";
import { currentPalette } from "../kit/colours";
import { textWidth } from "../kit/font";
import { discsOf, paintCells, cellsOf } from "./cells";
import { pictureSlide, stillNow } from "./pictureSlide";
import { inSlideTheme } from "./slide";
import { WHOLE_ROOM } from "./slideLayout";

/** At the size of a label this is about 400 dots to the inch. */
const TRACED_AT = 48;

/** Each run of inked pixels in a row, joined to the same run in the row above. */
function trace(text: string, bold?: boolean): Box[] {
  const [width, height] = [Math.ceil(textWidth(text, TRACED_AT, bold)) + TRACED_AT, 2 * TRACED_AT];
  const context = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");
  if (!context) throw new Error(`The browser could not draw the name “${text}”.`);
  Object.assign(context, { font: fontOf(TRACED_AT, bold), textAlign: "center", textBaseline: "middle" });
  context.fillText(text, width / 2, height / 2);
  const { data } = context.getImageData(0, 0, width, height);
  const isInked = (x: number, y: number): boolean => x < width && data[4 * (y * width + x) + 3] > 127;
  const byBottom = new Map<string, Box>();
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const left = x;
      while (isInked(x, y)) x++;
      if (x === left) continue;
      const top = byBottom.get(`${left} ${x} ${y}`)?.top ?? y;
      byBottom.delete(`${left} ${x} ${y}`);
      byBottom.set(`${left} ${x} ${y + 1}`, { left, top, right: x, bottom: y + 1 });
    }
  }
  const [across, down] = [width, height].map((whole) => (at: number) => (at - whole / 2) / TRACED_AT);
  return [...byBottom.values()].map(({ left, top, right, bottom }) => ({
    left: across(left),
    top: down(top),
    right: across(right),
    bottom: down(bottom),
  }));
}

export function tikzOf(views: readonly RunView[]): Blob {
  const still = stillNow(views);
  const { title, caption, link } = pictureSlide(still);
  const code = inSlideTheme(() => {
    const cells = cellsOf(still, WHOLE_ROOM);
    return writeTikz((pen) => paintCells(pen, cells), {
      discs: discsOf(cells),
      palette: currentPalette(),
      comments: [title, caption, link?.()].filter((line) => line !== undefined),
      textWidth,
      trace,
    });
  });
  return new Blob([code], { type: "application/x-tex" });
}
