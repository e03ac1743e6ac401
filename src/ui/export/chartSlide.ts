// A chart on the page, as a slide: drawn again in the slide's shape, and copied with its styles written out.
import type { Size } from "../../graph/geometry";
import { currentDoc } from "../../state/document/document";
import { currentLink } from "../../state/sharing/links";
import { currentPalette } from "../kit/colours";
import type { RunView } from "../../picture/runView";
import { colouredNodes, type LegendEntry } from "./legend";
import type { Slide } from "./slideLayout";
import { svgElement } from "./svg";

/** On a slide, a chart's letters are this large. */
const LETTER_SIZE = 18;

/** A chart has settled when it has been still for this long, by the clock and in frames. */
const STILL = { ms: 150, frames: 6 };
const PATIENCE_MS = 10_000;

const INHERITED = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-opacity",
  "stroke-width",
  "stroke-dasharray",
  "stroke-linecap",
  "stroke-linejoin",
  "font-size",
  "font-weight",
  "font-style",
  "text-anchor",
  "dominant-baseline",
  "paint-order",
  "visibility",
  "stop-color",
  "stop-opacity",
];

/** The last five are Recharts' own, and no part of SVG: a strict reader stops at them. */
const DROPPED = ["class", "style", "tabindex", "angle", "orientation", "type", "name", "radius"];

const styleOf = (element: Element, name: string): string => getComputedStyle(element).getPropertyValue(name);

/** Outside the page there are no classes or variables, so each element carries what it does not inherit. */
function styledCopy(original: Element, isRoot = true): Element {
  const copy = isRoot ? svgElement("g") : (original.cloneNode() as Element);
  for (const name of [...DROPPED, "opacity", ...INHERITED]) copy.removeAttribute(name);
  for (const name of INHERITED) {
    const value = styleOf(original, name);
    if (isRoot || value !== styleOf(original.parentElement ?? original, name))
      copy.setAttribute(
        name,
        name.startsWith("stroke-") ? value.replaceAll("px", "") : value.replaceAll('"', ""),
      );
  }
  if (styleOf(original, "opacity") !== "1") copy.setAttribute("opacity", styleOf(original, "opacity"));
  for (const child of original.childNodes)
    copy.append(child instanceof Element ? styledCopy(child, false) : child.cloneNode());
  return copy;
}

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

/** A chart follows its frame in a few renders, and bars then glide to their places. */
async function settled(drawing: HTMLElement, width: number): Promise<void> {
  const began = performance.now();
  let [markup, since, frames] = ["", began, 0];
  while (performance.now() - began < PATIENCE_MS) {
    await nextFrame();
    const fits = (drawing.querySelector("svg")?.clientWidth ?? width) === width;
    if (!fits || drawing.innerHTML !== markup)
      [markup, since, frames] = [drawing.innerHTML, performance.now(), 0];
    else if (++frames >= STILL.frames && performance.now() - since >= STILL.ms) return;
  }
}

/** Has the chart take the shape of the room, out of sight. */
async function reshape(drawing: HTMLElement, room: Size): Promise<() => void> {
  const enlargement = LETTER_SIZE / parseFloat(styleOf(drawing, "font-size"));
  const frame = drawing.parentElement ?? drawing;
  const [width, height] = [room.width, room.height].map((length) => Math.floor(length / enlargement));
  // A copy keeps the chart's place on the page while the chart itself is drawn out of sight.
  const standIn = Object.assign(frame.cloneNode(true) as HTMLElement, { inert: true, ariaHidden: "true" });
  frame.before(standIn);
  frame.style.cssText = `position: fixed; top: 0; left: 0; width: ${width}px; height: ${height}px; opacity: 0; pointer-events: none`;
  await settled(drawing, width);
  return () => {
    frame.style.cssText = "";
    standIn.remove();
  };
}

function copyOf(drawing: HTMLElement, room: Size): SVGElement {
  const svg = drawing.querySelector("svg");
  if (!svg) throw new Error("This chart has nothing to save yet.");
  const scale = Math.min(room.width / svg.clientWidth, room.height / svg.clientHeight);
  const drawn = svg.getBBox();
  const drop = Math.max(0, svg.clientHeight - drawn.height - 2 * drawn.y) / 2;
  return svgElement(
    "g",
    { transform: `scale(${scale.toFixed(3)}) translate(0 ${Math.round(drop)})` },
    styledCopy(svg),
  );
}

/** The nodes whose colours the chart uses, and the runs if it uses their line styles. */
function legendOf(drawing: HTMLElement, views: readonly RunView[]): LegendEntry[] {
  const shapes = [...drawing.querySelectorAll("path, rect, circle, line, polyline")];
  const used = new Set(shapes.flatMap((shape) => [styleOf(shape, "fill"), styleOf(shape, "stroke")]));
  const asComputed = (color: string): string => Object.assign(new Option().style, { color }).color;
  const dashes = new Set(shapes.map((shape) => shape.getAttribute("stroke-dasharray")));
  const runs = views.some(({ dash }) => dash && dashes.has(dash)) ? views : [];
  return [
    ...colouredNodes().filter(({ colour }) => used.has(asComputed(colour))),
    ...runs.map(({ name, dash }) => ({ label: name, colour: currentPalette().ink, dash })),
  ];
}

export function chartSlide(title: string, drawing: HTMLElement, views: readonly RunView[]): Slide {
  const legend = (): LegendEntry[] => legendOf(drawing, views);
  // Where colours and line styles explain nothing, the chart's description does.
  const description = legend().length === 0 && drawing.ariaLabel;
  return {
    title,
    caption: description ? `${currentDoc().title}. ${description}` : currentDoc().title,
    legend,
    prepare: (room) => reshape(drawing, room),
    link: () => currentLink({ embed: false }),
    copy: (room) => copyOf(drawing, room),
  };
}
