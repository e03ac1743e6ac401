import type { Point } from "../../graph/graph";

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
  readonly alpha?: number;
}

/** All that a picture is made of, so that one painter serves the screen and exported files. */
export interface Pen {
  disc(centre: Point, radius: number, ink: Ink): void;
  /** A quadratic curve. */
  curve(from: Point, control: Point, to: Point, ink: Ink): void;
  /** Clockwise from angle `from` to `to`. */
  arc(centre: Point, radius: number, from: number, to: number, ink: Ink): void;
  polygon(points: readonly Point[], ink: Ink): void;
  /** Centred on the point. */
  text(text: string, centre: Point, lettering: Lettering): void;
}

export const FONT_FAMILY = '"Inter Variable", Inter, system-ui, sans-serif';

const fontOf = (size: number, bold = false): string => `${bold ? 650 : 450} ${size}px ${FONT_FAMILY}`;

const MEASURED_AT = 20;
const widths = new Map<string, number>();
let ruler: CanvasRenderingContext2D | null | undefined;

document.fonts.addEventListener("loadingdone", () => widths.clear());

export function textWidth(text: string, size: number, bold = false): number {
  // Digits are all about as wide, and ranks would otherwise fill the cache.
  const shape = text.replace(/\d/g, "0");
  const key = (bold ? "b" : "r") + shape;
  let width = widths.get(key);
  if (width === undefined) {
    if (widths.size > 5000) widths.clear();
    ruler ??= document.createElement("canvas").getContext("2d");
    if (ruler) ruler.font = fontOf(MEASURED_AT, bold);
    widths.set(key, (width = ruler?.measureText(shape).width ?? 0));
  }
  return (width * size) / MEASURED_AT;
}

const SOLID: readonly number[] = [];

export function canvasPen(context: CanvasRenderingContext2D): Pen {
  context.lineJoin = "round";
  context.textAlign = "center";
  context.textBaseline = "middle";
  // Setting a canvas's state is slow even when it does not change.
  let [font, dashes] = ["", SOLID];
  context.setLineDash([]);

  function outline(stroke: string, width: number, dash = SOLID): void {
    context.strokeStyle = stroke;
    context.lineWidth = width;
    if (dash !== dashes) context.setLineDash([...(dashes = dash)]);
  }

  function draw({ fill, stroke, width = 1, dash, alpha = 1 }: Ink): void {
    context.globalAlpha = alpha;
    if (fill) {
      context.fillStyle = fill;
      context.fill();
    }
    if (stroke) {
      outline(stroke, width, dash);
      context.stroke();
    }
  }

  function arc(centre: Point, radius: number, from: number, to: number, ink: Ink): void {
    context.beginPath();
    context.arc(centre.x, centre.y, radius, from, to);
    draw(ink);
  }

  return {
    arc,
    disc: (centre, radius, ink) => arc(centre, radius, 0, 2 * Math.PI, ink),
    curve(from, control, to, ink) {
      context.beginPath();
      context.moveTo(from.x, from.y);
      context.quadraticCurveTo(control.x, control.y, to.x, to.y);
      draw(ink);
    },
    polygon(points, ink) {
      context.beginPath();
      for (const { x, y } of points) context.lineTo(x, y);
      context.closePath();
      draw(ink);
    },
    text(text, { x, y }, { size, bold, colour, halo, alpha = 1 }) {
      // Each new size of a font is slow to set up, and labels that follow their discs would have ever new ones.
      const wanted = fontOf(Math.floor(2 * size) / 2, bold);
      if (font !== wanted) context.font = font = wanted;
      context.globalAlpha = alpha;
      if (halo) {
        outline(halo, size / 2.4);
        context.strokeText(text, x, y);
      }
      context.fillStyle = colour;
      context.fillText(text, x, y);
    },
  };
}
