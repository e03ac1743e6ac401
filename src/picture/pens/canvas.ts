import type { Point } from "../../graph/graph";
import type { Ink, Marks } from "../pen";
import { fontOf } from "./font";

const SOLID: readonly number[] = [];

export function canvasMarks(context: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D): Marks {
  context.lineJoin = "round";
  context.textAlign = "center";
  context.textBaseline = "middle";
  // Hinted letters at a small size are wider than they were measured, and run into the next word.
  context.textRendering = "geometricPrecision";
  // Setting a canvas's state is slow even when it does not change.
  let [font, dashes, startsLeft] = ["", SOLID, false];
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
      // Most links are straight, and a line is much quicker to stroke.
      const bend = (control.x - from.x) * (to.y - from.y) - (control.y - from.y) * (to.x - from.x);
      if (Math.abs(bend) < 1e-6) context.lineTo(to.x, to.y);
      else context.quadraticCurveTo(control.x, control.y, to.x, to.y);
      draw(ink);
    },
    wedge({ x, y }, radius, from, to, ink) {
      context.beginPath();
      context.moveTo(x, y);
      context.arc(x, y, radius, from, to);
      context.closePath();
      draw(ink);
    },
    box({ left, top, right, bottom }, corner, ink) {
      context.beginPath();
      context.roundRect(left, top, right - left, bottom - top, corner);
      draw(ink);
    },
    polygon(points, ink) {
      context.beginPath();
      for (const { x, y } of points) context.lineTo(x, y);
      context.closePath();
      draw(ink);
    },
    text(text, { x, y }, { size, bold, colour, halo, fromLeft = false, alpha = 1 }) {
      // Each new size of a font is slow to set up, and labels that follow their discs would have ever new ones.
      const wanted = fontOf(Math.floor(2 * size) / 2, bold);
      if (font !== wanted) context.font = font = wanted;
      if (startsLeft !== fromLeft) context.textAlign = fromLeft ? "left" : "center";
      startsLeft = fromLeft;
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
