import type { Box } from "../graph/geometry";
import type { Point } from "../graph/graph";

export interface Ink {
  readonly fill?: string;
  readonly stroke?: string;
  readonly width?: number;
  readonly dash?: readonly number[];
  readonly alpha?: number;
}

export interface Lettering {
  readonly size: number;
  readonly bold?: boolean;
  readonly colour: string;
  /** An outline that keeps the text legible over lines. */
  readonly halo?: string;
  /** The text starts at its point, rather than being centred on it. */
  readonly fromLeft?: boolean;
  readonly alpha?: number;
}

/** All that a picture is made of, so that one painter serves the screen and exported files. */
export interface Marks {
  disc(centre: Point, radius: number, ink: Ink): void;
  /** A quadratic curve. */
  curve(from: Point, control: Point, to: Point, ink: Ink): void;
  /** Clockwise from angle `from` to `to`. */
  arc(centre: Point, radius: number, from: number, to: number, ink: Ink): void;
  /** A slice of a disc, clockwise from angle `from` to `to`. */
  wedge(centre: Point, radius: number, from: number, to: number, ink: Ink): void;
  /** With corners of this radius. */
  box(box: Box, corner: number, ink: Ink): void;
  polygon(points: readonly Point[], ink: Ink): void;
  text(text: string, centre: Point, lettering: Lettering): void;
}

export interface Pen extends Marks {
  readonly textWidth: (text: string, size: number, bold?: boolean) => number;
}
