// How several runs' graphs share the room, on screen and on a slide.
import type { Size } from "../graph/geometry";
import type { Point } from "../graph/graph";
import { fitted, type FitOptions } from "./framing";

export interface GridCell extends Size {
  readonly columns: number;
}

/** The cells in which the graphs come out largest, and of those the ones that leave fewest empty. */
export function bestCell(
  places: readonly Point[],
  count: number,
  room: Size,
  captionHeight: number,
  fit: FitOptions,
): GridCell {
  const cells = Array.from({ length: count }, (_, index) => {
    const columns = count - index;
    const [width, height] = [room.width / columns, room.height / Math.ceil(count / columns)];
    return {
      columns,
      width,
      height,
      // A narrower cell would break its name into bits.
      zoom:
        width < 3 * captionHeight ? 0 : fitted(places, { width, height: height - captionHeight }, fit).zoom,
    };
  });
  const gaps = ({ columns }: GridCell): number => (columns - (count % columns)) % columns;
  return cells.toSorted((a, b) => b.zoom - a.zoom || gaps(a) - gaps(b))[0];
}
