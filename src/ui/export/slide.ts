// A drawing made to stand alone: with a title, a legend and its font, saved as SVG or PNG.
import { shortened } from "../../graph/words";
import { currentPalette } from "../picture/palette";
import { FONT_FAMILY, textWidth } from "../picture/pen";
import type { Size } from "../picture/scene";
import { BASELINE, svgElement } from "./svg";

export const IMAGE_FORMATS = ["svg", "png"] as const;
export type ImageFormat = (typeof IMAGE_FORMATS)[number];

/** A dot in the colour, or with `dash` a line. */
export interface LegendEntry {
  readonly label: string;
  readonly colour: string;
  readonly dash?: string;
}

export interface Slide {
  readonly title: string;
  readonly caption: string;
  readonly legend: readonly LegendEntry[];
  /** Draws in the room that the title and the legend leave. */
  readonly draw: (room: Size) => SVGElement | Promise<SVGElement>;
}

const SLIDE: Size = { width: 1280, height: 720 };
const MARGIN = 36;
const HEAD = 104;
const LINE = 30;
const WIDTH = SLIDE.width - 2 * MARGIN;
const LEGEND_SIZE = 18;
const PNG_SCALE = 2;

/** What XML cannot hold. */
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Text from its left end, shortened to fit. */
export function lineOfText(
  text: string,
  x: number,
  y: number,
  size: number,
  fill: string,
  { bold = false, room = WIDTH } = {},
): SVGElement {
  const fitting = shortened(text, Math.floor((text.length * room) / textWidth(text, size, bold)) || 1);
  const attributes = {
    x,
    y: y + BASELINE * size,
    "font-size": size,
    "font-weight": bold ? 600 : undefined,
    fill,
  };
  return svgElement("text", attributes, fitting);
}

function legendOf(entries: readonly LegendEntry[], ink: string): { items: SVGElement[]; height: number } {
  let [x, y] = [0, LINE / 2];
  const items = entries.flatMap(({ label, colour, dash }) => {
    const markWidth = dash === undefined ? 22 : 54;
    const width = markWidth + textWidth(label, LEGEND_SIZE);
    if (x > 0 && x + width > WIDTH) [x, y] = [0, y + LINE];
    const mark =
      dash === undefined
        ? svgElement("circle", { cx: x + 7, cy: y, r: 7, fill: colour })
        : svgElement("path", {
            d: "M0 0h23",
            transform: `translate(${Math.round(x)} ${y}) scale(2)`,
            stroke: colour,
            "stroke-width": 1.5,
            "stroke-dasharray": dash || undefined,
          });
    const text = lineOfText(label, x + markWidth, y, LEGEND_SIZE, ink);
    x += width + 26;
    return [mark, text];
  });
  return { items, height: items.length > 0 ? y + LINE / 2 : 0 };
}

/** The page's own rule, whose font is inside it. */
function fontFace(): string {
  const rules = [...document.styleSheets].flatMap((sheet) => (sheet.href ? [] : [...sheet.cssRules]));
  return (
    rules.find((rule) => rule instanceof CSSFontFaceRule && rule.cssText.includes("Inter"))?.cssText ?? ""
  );
}

async function writeSvg({ title, caption, legend, draw }: Slide): Promise<string> {
  const { panel, ink, muted } = currentPalette();
  const { items, height } = legendOf(legend, ink);
  const legendTop = SLIDE.height - 20 - height;
  const svg = svgElement(
    "svg",
    {
      ...SLIDE,
      viewBox: `0 0 ${SLIDE.width} ${SLIDE.height}`,
      "font-family": FONT_FAMILY,
      "stroke-linejoin": "round",
    },
    svgElement("title", {}, title),
    svgElement("style", {}, `${fontFace()} text { font-variant-ligatures: no-contextual }`),
    svgElement("rect", { ...SLIDE, fill: panel }),
    svgElement(
      "g",
      { transform: `translate(${MARGIN} ${HEAD})` },
      await draw({ width: WIDTH, height: legendTop - HEAD - 8 }),
    ),
    lineOfText(title, MARGIN, 42, 28, ink, { bold: true }),
    lineOfText(caption, MARGIN, 76, LEGEND_SIZE, muted),
    svgElement("g", { id: "legend", transform: `translate(${MARGIN} ${legendTop})` }, ...items),
  );
  return new XMLSerializer().serializeToString(svg).replace(NOT_XML, "\ufffd");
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
  const svg = await writeSvg(slide);
  return format === "png" ? toPng(svg) : new Blob([svg], { type: "image/svg+xml" });
}
