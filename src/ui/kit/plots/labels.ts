// Text that has to fit the room that a chart leaves for it.
import { shortened } from "../../../graph/words";
import { textWidth } from "../font";

export function cutToFit(text: string, room: number, fontSize: number, bold = true): string {
  let letters = Math.min(text.length, Math.floor((text.length * room) / textWidth(text, fontSize, bold)));
  // What is kept may have wider letters than what is cut.
  while (letters > 3 && textWidth(shortened(text, letters), fontSize, bold) > room) letters--;
  return shortened(text, Math.max(3, letters));
}

/** On as few lines as it needs, and shortened if that is more than `most`. */
export function wrapped(text: string, room: number, fontSize: number, most = 3): string[] {
  if (most === 1) return [cutToFit(text, room, fontSize)];
  const words = text.split(" ");
  const fits = (count: number): boolean => textWidth(words.slice(0, count).join(" "), fontSize, true) <= room;
  let first = words.length;
  while (first > 1 && !fits(first)) first--;
  const [line, rest] = [words.slice(0, first).join(" "), words.slice(first).join(" ")];
  return [cutToFit(line, room, fontSize), ...(rest ? wrapped(rest, room, fontSize, most - 1) : [])];
}

/** For an SVG text that holds the name of a node or a run. React's types have the attribute only for HTML. */
export const UNTRANSLATED = { translate: "no" };
