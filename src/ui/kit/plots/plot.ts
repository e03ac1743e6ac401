// A line chart's data, and how it is laid out in the room it has.
import type { Box, Size } from "../../../graph/geometry";
import { textWidth } from "../font";
import { formatTick, linearAxis, logAxis, partAlong, spanAxis, type Axis } from "./axes";

export interface PlotPoint {
  readonly x: number;
  /** Null leaves a gap. */
  readonly y: number | null;
}

export interface Series {
  readonly key: string;
  /** Written at the line's end. */
  readonly label?: string;
  /** The label is a run's name, which a translator must leave alone as it does a node's. */
  readonly isRun?: boolean;
  /** What it is called under the pointer, if it has no label. A guide is listed there only with this. */
  readonly name?: string;
  readonly colour: string;
  readonly dash?: string;
  /** In ascending x. */
  readonly points: readonly PlotPoint[];
  /** The node that it lights up, and is lit with. */
  readonly id?: string;
  /** A line to read others against: thin, and without a say in the axis unless `bounds` is set. */
  readonly guide?: boolean;
  readonly bounds?: boolean;
}

export interface Plot {
  readonly series: readonly Series[];
  readonly xLabel: string;
  readonly yLabel: string;
  readonly xMax: number;
  readonly wholeX?: boolean;
  readonly log?: boolean;
  /** Whether the y axis starts near the least value, rather than at 0. */
  readonly zoomed?: boolean;
}

export interface PlotLayout extends Size {
  readonly area: Box;
  readonly x: Axis;
  readonly y: Axis;
  readonly fontSize: number;
  readonly xOf: (value: number) => number;
  readonly yOf: (value: number) => number;
}

/** Below this, a change is rounding noise. */
const LEAST_LOG = 1e-17;

export function layoutOf(
  { series, xMax, wholeX = false, log, zoomed }: Plot,
  size: Size,
  fontSize: number,
): PlotLayout {
  let [least, most] = [Infinity, 0];
  for (const { points } of series.filter(({ guide, bounds }) => !guide || bounds)) {
    for (const { y } of points)
      if (y !== null && y > 0) [least, most] = [Math.min(least, y), Math.max(most, y)];
  }
  const [top, bottom] = [fontSize * 0.6, size.height - fontSize * 2.9];
  const tickCount = Math.max(2, Math.floor((bottom - top) / (fontSize * 2.2)));
  const y = log
    ? logAxis(most > 0 ? Math.max(least, LEAST_LOG) : 1e-6, most || 1, tickCount)
    : linearAxis(most, tickCount, zoomed && least < most ? least : 0);
  const widest = (texts: string[], bold = false): number =>
    Math.max(0, ...texts.map((text) => textWidth(text, fontSize, bold)));
  const left = Math.ceil(widest(y.ticks.map(formatTick)) + fontSize * 2.3);
  const labels = widest(
    series.map(({ label = "" }) => label),
    true,
  );
  const right = size.width - Math.ceil(Math.min(size.width * 0.4, labels + fontSize * 2));
  const x = spanAxis(xMax, Math.floor((right - left) / (fontSize * 5)), wholeX);
  return {
    ...size,
    area: { left, top, right, bottom },
    x,
    y,
    fontSize,
    xOf: (value) => left + partAlong(x, value) * (right - left),
    yOf: (value) => bottom - Math.min(1, Math.max(0, partAlong(y, value) || 0)) * (bottom - top),
  };
}

const MOST_POINTS = 360;

/** Fewer points with the same look: the lowest and highest of each stretch, so a cycle still shows as one. */
export function thinned(points: readonly PlotPoint[]): readonly PlotPoint[] {
  if (points.length <= MOST_POINTS) return points;
  const stride = Math.ceil((2 * points.length) / MOST_POINTS);
  const kept = new Set([points[0]]);
  for (let from = 0; from < points.length; from += stride) {
    const stretch = points.slice(from, from + stride).sort((a, b) => (a.y ?? 0) - (b.y ?? 0));
    kept.add(stretch[0]).add(stretch[stretch.length - 1]);
  }
  return [...kept.add(points[points.length - 1])].sort((a, b) => a.x - b.x);
}

export function pointNear(points: readonly PlotPoint[], x: number): PlotPoint | undefined {
  return points.reduce<PlotPoint | undefined>(
    (best, point) => (!best || Math.abs(point.x - x) < Math.abs(best.x - x) ? point : best),
    undefined,
  );
}
