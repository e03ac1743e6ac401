// SVG built as elements, never as markup, so that a name can only be text.
import type { Point } from "../../graph/graph";
import { toward } from "../../picture/paths";
import type { Ink, Pen } from "../../picture/pen";
import { textWidth } from "../kit/font";

type SvgAttributes = Readonly<Record<string, string | number | undefined>>;

const rounded = (value: number): number => Math.round(value * 100) / 100;

export function svgElement(
  tag: string,
  attributes: SvgAttributes = {},
  ...children: (Node | string)[]
): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined)
      element.setAttribute(name, String(typeof value === "number" ? rounded(value) : value));
  }
  element.append(...children);
  return element;
}

/** From the middle of a line of text down to its baseline. Slide programs ignore `dominant-baseline`. */
const BASELINE = 0.33;

const pair = ({ x, y }: Point): string => `${rounded(x)},${rounded(y)}`;

/** In two halves, since one SVG arc cannot make a whole circle. */
function arcPath(centre: Point, radius: number, from: number, to: number): string {
  const [start, ...ends] = [from, (from + to) / 2, to].map((angle) => pair(toward(centre, angle, radius)));
  return [start, ...ends.map((end) => `A${pair({ x: radius, y: radius })} 0 0 1 ${end}`)].join(" ");
}

/** Draws into `parent`. */
export function svgPen(parent: SVGElement): Pen {
  function draw(
    tag: string,
    shape: SvgAttributes,
    { fill = "none", stroke, width = 1, dash, alpha }: Ink,
  ): void {
    const outline = stroke
      ? { stroke, "stroke-width": width, "stroke-dasharray": dash?.join(" ") || undefined }
      : {};
    parent.append(svgElement(tag, { ...shape, fill, ...outline, opacity: alpha === 1 ? undefined : alpha }));
  }

  return {
    textWidth,
    disc: ({ x, y }, radius, ink) => draw("circle", { cx: x, cy: y, r: radius }, ink),
    curve: (from, control, to, ink) =>
      draw("path", { d: `M${pair(from)} Q${pair(control)} ${pair(to)}` }, ink),
    arc: (centre, radius, from, to, ink) => draw("path", { d: `M${arcPath(centre, radius, from, to)}` }, ink),
    wedge: (centre, radius, from, to, ink) =>
      draw("path", { d: `M${pair(centre)} L${arcPath(centre, radius, from, to)} Z` }, ink),
    box: ({ left, top, right, bottom }, corner, ink) =>
      draw("rect", { x: left, y: top, width: right - left, height: bottom - top, rx: corner }, ink),
    polygon: (points, ink) => draw("polygon", { points: points.map(pair).join(" ") }, ink),
    text(text, { x, y }, { size, bold, colour, halo, fromLeft, alpha }) {
      const place = {
        x,
        y: y + BASELINE * size,
        "text-anchor": fromLeft ? undefined : "middle",
        opacity: alpha,
      };
      const letters = { ...place, "font-size": size, "font-weight": bold ? 600 : undefined };
      if (halo)
        parent.append(
          svgElement("text", { ...letters, fill: halo, stroke: halo, "stroke-width": size / 3 }, text),
        );
      parent.append(svgElement("text", { ...letters, fill: colour }, text));
    },
  };
}
