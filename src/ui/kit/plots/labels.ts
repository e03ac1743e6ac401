// Text that has to fit the room that a chart leaves for it.
import { shortened } from "../../../graph/words";
import { textWidth } from "../font";

export function cutToFit(text: string, room: number, fontSize: number, bold = true): string {
  let letters = Math.min(text.length, Math.floor((text.length * room) / textWidth(text, fontSize, bold)));
  // What is kept may have wider letters than what is cut.
  while (letters > 3 && textWidth(shortened(text, letters), fontSize, bold) > room) letters--;
  return shortened(text, Math.max(3, letters));
}

/** On one line or, if that is too narrow, on two. */
export function wrapped(text: string, room: number, fontSize: number): string[] {
  const words = text.split(" ");
  const fits = (count: number): boolean => textWidth(words.slice(0, count).join(" "), fontSize, true) <= room;
  let first = words.length;
  while (first > 1 && !fits(first)) first--;
  return [words.slice(0, first), words.slice(first)]
    .filter((line) => line.length > 0)
    .map((line) => cutToFit(line.join(" "), room, fontSize));
}

/** For an SVG text that holds a node's name. React's types have the attribute only for HTML. */
export const UNTRANSLATED = { translate: "no" };
