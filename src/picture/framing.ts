// How a graph sits in its frame, with a strip beside it for the stores.
import { boxAround, clamp, lerp, middleOf, type Box, type Size } from "../graph/geometry";
import type { Point } from "../graph/graph";
import { LARGEST_RADIUS, STORES_RADIUS } from "./scale";

export interface Viewport {
  readonly zoom: number;
  readonly pan: Point;
}

export interface Framing extends Viewport, Size {
  /** For each of the figure's nodes. One without a place is not drawn. */
  readonly places: readonly (Point | undefined)[];
}

export interface FitOptions {
  readonly textScale: number;
  /** Leave room for the stores. */
  readonly stores: boolean;
  /** Where the pool is the only one, a corner that the graph leaves free is room enough. */
  readonly poolOnly?: boolean;
  readonly mostZoom?: number;
}

export const onScreen = ({ x, y }: Point, { zoom, pan }: Viewport): Point => ({
  x: x * zoom + pan.x,
  y: y * zoom + pan.y,
});

export const ZOOM = { least: 0.01, most: 4 };

/** About the middle of the frame. */
export function zoomed({ zoom, pan }: Viewport, factor: number, { width, height }: Size): Viewport {
  const by = clamp(zoom * factor, ZOOM.least, ZOOM.most) / zoom;
  return { zoom: zoom * by, pan: { x: lerp(width / 2, pan.x, by), y: lerp(height / 2, pan.y, by) } };
}

/** A store's box, in pixels of normal text: around its disc, the least that its words need, and their two lines. */
export const STORE_BOX = { padding: 8, leastWidth: 62, words: 40, gap: 6 };

export const storesAreBelow = ({ width, height }: Size): boolean => width < 1.15 * height;

/** Around the outermost places, in their units, and for the labels beyond that, in pixels. */
const RIM = 0.9 * LARGEST_RADIUS;
const LABELS = { x: 10, y: 23 };

/** The viewport that shows all the places, with room for their discs and labels. */
export function fitted(places: Framing["places"], size: Size, fit: FitOptions): Viewport {
  const { textScale, stores, mostZoom = 1.5 * textScale } = fit;
  if (stores && fit.poolOnly) {
    const whole = fitted(places, size, { ...fit, stores: false });
    if (leavesCorner(places, size, whole, textScale)) return whole;
  }
  const box = boxAround(places.filter((place) => place !== undefined));
  const [below, beside] = [stores && storesAreBelow(size), stores && !storesAreBelow(size)];
  const { padding, leastWidth, words, gap } = STORE_BOX;
  const [across, down] = [box.right - box.left + 2 * RIM, box.bottom - box.top + 2 * RIM];
  const width = size.width - textScale * (2 * LABELS.x + (beside ? gap : 0));
  const height = size.height - textScale * (2 * LABELS.y + (below ? words : 0));
  const limits = [
    beside ? (width - padding * textScale) / (across + 2 * LARGEST_RADIUS) : width / across,
    beside ? (width - leastWidth * textScale) / across : Infinity,
    beside ? (size.height - 2 * words * textScale) / (2 * STORES_RADIUS) : Infinity,
    height / (down + (below ? 2 * LARGEST_RADIUS : 0)),
  ];
  const zoom = clamp(Math.min(...limits), ZOOM.least, mostZoom);
  const strip = stripOf(size, zoom, textScale);
  const middle = middleOf(box);
  // In the middle of the frame, unless the strip is in the way.
  const spare = { x: size.width - across * zoom, y: size.height - down * zoom };
  const shift = {
    x: beside ? clamp(size.width - strip.left - spare.x / 2 + 30, 0, (size.width - strip.left) / 2) : 0,
    y: below
      ? clamp(size.height - strip.top - spare.y / 2 + LABELS.y * textScale, 0, (size.height - strip.top) / 2)
      : 0,
  };
  return {
    zoom,
    pan: { x: size.width / 2 - shift.x - middle.x * zoom, y: size.height / 2 - shift.y - middle.y * zoom },
  };
}

/** Whether the pool at its largest, in its corner, is clear of every disc and its label. */
function leavesCorner(places: Framing["places"], size: Size, viewport: Viewport, textScale: number): boolean {
  const strip = stripOf(size, viewport.zoom, textScale);
  const length = 2 * LARGEST_RADIUS * viewport.zoom + (STORE_BOX.words + STORE_BOX.padding) * textScale;
  const corner = storesAreBelow(size)
    ? { ...strip, left: size.width - length }
    : { ...strip, bottom: length };
  const clearance = RIM * viewport.zoom + LABELS.y * textScale;
  return places.every((place) => !place || distanceToBox(onScreen(place, viewport), corner) > clearance);
}

export const distanceToBox = ({ x, y }: Point, { left, top, right, bottom }: Box): number =>
  Math.hypot(x - clamp(x, left, right), y - clamp(y, top, bottom));

/** The stores' part of the frame. */
export function stripOf({ width, height }: Size, zoom: number, textScale: number): Box {
  const { padding, leastWidth, words } = STORE_BOX;
  const disc = 2 * LARGEST_RADIUS * zoom;
  const frame = { left: 0, top: 0, right: width, bottom: height };
  return storesAreBelow({ width, height })
    ? { ...frame, top: height - disc - words * textScale }
    : { ...frame, left: width - Math.max(disc + padding * textScale, leastWidth * textScale) };
}
