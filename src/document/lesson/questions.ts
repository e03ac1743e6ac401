// Finds a stop's questions. It needs the Markdown parser, so import it only where that is wanted.
import type { List } from "mdast";
import type { Stop } from "./lesson";
import { parseMarkdown } from "./parser";
import { endOf, isChoice, plainText, startOf, within } from "./tree";

export const choicesIn = ({ words }: Stop): List[] => [...within([parseMarkdown(words)])].filter(isChoice);

/** The paragraph that leads up to a list of choices, if one does. */
export function leadOf(choices: List, { words }: Stop): string | undefined {
  const before = [...within([parseMarkdown(words)])].filter((node) => endOf(node) <= startOf(choices));
  const end = Math.max(...before.map(endOf));
  const lead = before.find((node) => endOf(node) === end);
  return lead?.type === "paragraph" ? plainText(lead) : undefined;
}

export const asksAnything = (stop: Stop): boolean =>
  stop.view.ask !== undefined || choicesIn(stop).length > 0;
