// A drawing made to stand alone: with a title, a legend and its font, saved as SVG or PNG.
import { create } from "zustand";
import { NOT_XML } from "../../formats/writers/xml";
import { clamp, type Size } from "../../graph/geometry";
import type { Theme } from "../../state/view/preferences";
import { currentPalette, inTheme } from "../kit/colours";
import { FONT_FAMILY } from "../../picture/pens/font";
import { textWidth } from "../kit/font";
import { legendColumn, legendRows, type Legend, type LegendEntry } from "./legend";
import { lineOfText, svgElement } from "./svg";

export const IMAGE_FORMATS = ["svg", "png"] as const;
export type ImageFormat = (typeof IMAGE_FORMATS)[number];

/** Slides and handouts are mostly light, whatever the page is. */
export const useSlideTheme = create<Theme>(() => "light");

export interface Slide {
  readonly title: string;
  readonly caption: string;
  readonly legend: () => readonly LegendEntry[];
  /** The legend is a column on the right, rather than rows below. */
  readonly legendBeside?: boolean;
  /** Gets ready to draw in the room that the title and the legend leave, and gives what undoes that. */
  readonly prepare?: (room: Size) => Promise<() => void>;
  /** In the colours that the page has at the time, as with `legend`. */
  readonly draw: (room: Size) => SVGElement;
}

const SLIDE: Size = { width: 1280, height: 720 };
const MARGIN = 36;
const HEAD = 104;
const FOOT = 20;
const WIDTH = SLIDE.width - 2 * MARGIN;
const HEIGHT = SLIDE.height - HEAD - FOOT;
const PNG_SCALE = 2;

/** The page's own rule, whose font is inside it. */
function fontFace(): string {
  const rules = [...document.styleSheets].flatMap((sheet) => (sheet.href ? [] : [...sheet.cssRules]));
  return (
    rules.find((rule) => rule instanceof CSSFontFaceRule && rule.cssText.includes("Inter"))?.cssText ?? ""
  );
}

function layOut({ legend, legendBeside }: Slide): Legend & { room: Size } {
  const laid = legendBeside ? legendColumn(legend()) : legendRows(legend(), WIDTH);
  const room = legendBeside
    ? { width: WIDTH - laid.width, height: HEIGHT }
    : { width: WIDTH, height: HEIGHT - laid.height - 8 };
  return { ...laid, room };
}

function writeSvg(slide: Slide): string {
  const { title, caption, legendBeside, draw } = slide;
  const { panel, ink, muted } = currentPalette();
  const { items, width, height, room } = layOut(slide);
  const legendTop = HEAD + (HEIGHT - height) / (legendBeside ? 2 : 1);
  const svg = svgElement(
    "svg",
    {
      ...SLIDE,
      viewBox: `0 0 ${SLIDE.width} ${SLIDE.height}`,
      "font-family": FONT_FAMILY,
      stroke: "none",
      "stroke-linejoin": "round",
    },
    svgElement("title", {}, title),
    svgElement("style", {}, `${fontFace()} text { font-variant-ligatures: no-contextual }`),
    svgElement("rect", { ...SLIDE, fill: panel }),
    svgElement("g", { transform: `translate(${MARGIN} ${HEAD})` }, draw(room)),
    lineOfText(title, MARGIN, 42, 28, ink, { bold: true, room: WIDTH }),
    lineOfText(caption, MARGIN, 76, clamp((18 * WIDTH) / (textWidth(caption, 18) + 1), 14, 18), muted, {
      room: WIDTH,
    }),
    svgElement(
      "g",
      { id: "legend", transform: `translate(${MARGIN + WIDTH - width} ${legendTop})` },
      ...items,
    ),
  );
  return new XMLSerializer().serializeToString(svg).replace(new RegExp(NOT_XML, "gu"), "\ufffd");
}

async function toPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [SLIDE.width * PNG_SCALE, SLIDE.height * PNG_SCALE];
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error("The browser could not make the PNG; save it as SVG instead.");
  return png;
}

export async function imageOf(slide: Slide, format: ImageFormat): Promise<Blob> {
  const undo = await slide.prepare?.(layOut(slide).room);
  let svg: string;
  try {
    svg = inTheme(useSlideTheme.getState(), () => writeSvg(slide));
  } finally {
    undo?.();
  }
  return format === "png" ? toPng(svg) : new Blob([svg], { type: "image/svg+xml" });
}
