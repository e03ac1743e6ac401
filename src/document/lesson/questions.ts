// Finds a stop's questions. It needs the Markdown parser, so import it only where that is wanted.
import type { List } from "mdast";
import type { Stop } from "./lesson";
import { parseMarkdown } from "./parser";
import { isChoice, within } from "./tree";

export const choicesIn = ({ words }: Stop): List[] => [...within([parseMarkdown(words)])].filter(isChoice);

export const asksAnything = (stop: Stop): boolean =>
  stop.view.ask !== undefined || choicesIn(stop).length > 0;
