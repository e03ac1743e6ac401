import { fontOf } from "../../picture/pens/font";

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
