// How several runs' graphs share the room, on screen and on a slide.
import { boxAround, type Size } from "../graph/geometry";
import type { Point } from "../graph/graph";
import { LARGEST_RADIUS } from "./figure";

export interface Cell extends Size {
  readonly columns: number;
  /** The height that the graph takes in it, below the caption. */
  readonly graphHeight: number;
}

/** The cells in which the graphs come out largest. */
export function bestCell(
  places: Iterable<Point>,
  count: number,
  room: Size,
  { captionHeight, mostColumns = count }: { captionHeight: number; mostColumns?: number },
): Cell {
  const box = boxAround(places);
  const across = box.right - box.left + 2 * LARGEST_RADIUS;
  const down = box.bottom - box.top + 2 * LARGEST_RADIUS;
  const cells = Array.from({ length: Math.max(1, Math.min(count, mostColumns)) }, (_, index) => {
    const columns = index + 1;
    const [width, height] = [room.width / columns, room.height / Math.ceil(count / columns)];
    const zoom = Math.min(width / across, (height - captionHeight) / down);
    return { columns, width, height, graphHeight: zoom * down };
  });
  return cells.reduce((best, each) => (each.graphHeight > best.graphHeight ? each : best));
}
