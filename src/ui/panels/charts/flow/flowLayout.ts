// Where the Flow chart's columns and labels go, and the outline of a ribbon.
import type { Box, Size } from "../../../../graph/geometry";
import { placeColumns, type PlacedColumn, type Ribbon } from "../../../../picture/unrolled/ribbons";
import type { FlowColumn } from "../../../../picture/unrolled/unrolled";
import { textWidth } from "../../../kit/font";
import type { BandLook } from "./useBands";
import { lookOf } from "./words";

export interface FlowLayout {
  readonly columns: readonly PlacedColumn[];
  readonly area: Box;
  readonly barWidth: number;
  /** From one step's column to the next. */
  readonly pitch: number;
  /** The left of a step's bars. */
  readonly xOf: (step: number) => number;
}

/** Names longer than this part of the width stand on the right only. */
const BOTH_SIDES = 0.11;

export function flowLayoutOf(
  columns: readonly FlowColumn[],
  looks: readonly BandLook[],
  { width, height }: Size,
  fontSize: number,
): FlowLayout {
  const labels = columns.flatMap(({ bars }) => bars.map(({ owner }) => lookOf(looks, owner).label));
  const widest = Math.max(...labels.map((label) => textWidth(label, fontSize, true))) + fontSize;
  const area = {
    left: widest < BOTH_SIDES * width ? widest : 0,
    right: width - Math.min(widest, 0.26 * width),
    top: fontSize / 2,
    bottom: height - 2 * fontSize,
  };
  const barWidth = Math.round(0.9 * fontSize);
  const first = columns[0].step;
  const pitch = (area.right - area.left - barWidth) / Math.max(1, columns[columns.length - 1].step - first);
  return {
    columns: placeColumns(columns, area.bottom - area.top),
    area,
    barWidth,
    pitch,
    xOf: (step) => area.left + (step - first) * pitch,
  };
}

/** A stub's part of the way between two columns. */
const STUB = 0.22;

export function outlineOf({ leaving, landing }: Ribbon, from: number, to: number): string {
  const at = (x: number, y: number): string => `${x.toFixed(1)} ${y.toFixed(2)}`;
  if (leaving && landing) {
    const middle = (from + to) / 2;
    const [start, end] = [leaving.top + leaving.height, landing.top + landing.height];
    return (
      `M${at(from, leaving.top)}C${at(middle, leaving.top)} ${at(middle, landing.top)} ${at(to, landing.top)}` +
      `L${at(to, end)}C${at(middle, end)} ${at(middle, start)} ${at(from, start)}Z`
    );
  }
  const { top = 0, height = 0 } = leaving ?? landing ?? {};
  const reach = STUB * (to - from) * (leaving ? 1 : -1);
  return `M${at(leaving ? from : to, top)}h${reach.toFixed(1)}v${height.toFixed(2)}h${(-reach).toFixed(1)}Z`;
}
