// A drawing made to stand alone: with a title, a legend and its font, saved as SVG or PNG.
import { create } from "zustand";
import { withPngComment } from "../../formats/writers/png";
import { NOT_XML } from "../../formats/writers/xml";
import { FONT_FAMILY } from "../../picture/pens/font";
import type { Theme } from "../../state/view/preferences";
import { currentPalette, inTheme } from "../kit/colours";
import { layOut, paintWords, ROOM_CORNER, SLIDE, type Slide } from "./slideLayout";
import { svgElement, svgPen } from "./svg";

export const IMAGE_FORMATS = ["svg", "png"] as const;
export type ImageFormat = (typeof IMAGE_FORMATS)[number];

/** Slides and handouts are mostly light, whatever the page is. */
export const useSlideTheme = create<Theme>(() => "light");

export const inSlideTheme = <Result>(work: () => Result): Result => inTheme(useSlideTheme.getState(), work);

const PNG_SCALE = 2;

/** The page's own rule, whose font is inside it. */
export function fontFace(): string {
  const rules = [...document.styleSheets].flatMap((sheet) => (sheet.href ? [] : [...sheet.cssRules]));
  return (
    rules.find((rule) => rule instanceof CSSFontFaceRule && rule.cssText.includes("Inter"))?.cssText ?? ""
  );
}

/** As Dublin Core's `source`, which drawing programs show among a file's properties. */
function sourceOf(link: string): Element {
  const source = document.createElementNS("http://purl.org/dc/elements/1.1/", "dc:source");
  source.append(link);
  return svgElement("metadata", {}, source);
}

function writeSvg(slide: Slide): string {
  const { room, paintLegend } = layOut(slide);
  const link = slide.link?.();
  const drawing = svgElement("g", { transform: `translate(${ROOM_CORNER.x} ${ROOM_CORNER.y})` });
  const [words, legend] = [svgElement("g"), svgElement("g", { id: "legend" })];
  slide.paint?.(svgPen(drawing), room);
  if (slide.copy) drawing.append(slide.copy(room));
  paintWords(svgPen(words), slide);
  paintLegend(svgPen(legend));
  const svg = svgElement(
    "svg",
    {
      ...SLIDE,
      viewBox: `0 0 ${SLIDE.width} ${SLIDE.height}`,
      "font-family": FONT_FAMILY,
      stroke: "none",
      "stroke-linejoin": "round",
    },
    svgElement("title", {}, slide.title),
    ...(link ? [sourceOf(link)] : []),
    svgElement("style", {}, `${fontFace()} text { font-variant-ligatures: no-contextual }`),
    svgElement("rect", { ...SLIDE, fill: currentPalette().panel }),
    drawing,
    words,
    legend,
  );
  return new XMLSerializer().serializeToString(svg).replace(new RegExp(NOT_XML, "gu"), "\ufffd");
}

export const svgOf = (slide: Slide): string => inSlideTheme(() => writeSvg(slide));

async function toPng(svg: string, link?: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [SLIDE.width * PNG_SCALE, SLIDE.height * PNG_SCALE];
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error("The browser could not make the PNG; save it as SVG instead.");
  return link ? withPngComment(png, link) : png;
}

export async function imageOf(slide: Slide, format: ImageFormat): Promise<Blob> {
  const undo = await slide.prepare?.(layOut(slide).room);
  let svg: string;
  try {
    svg = svgOf(slide);
  } finally {
    undo?.();
  }
  return format === "png" ? toPng(svg, slide.link?.()) : new Blob([svg], { type: "image/svg+xml" });
}
