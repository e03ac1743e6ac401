// Looking through a tree of Markdown.
import type { List, Nodes } from "mdast";

/** In the order of the text. It keeps a stack of its own, since quotes and lists may nest to any depth. */
export function* within(roots: readonly Nodes[]): Generator<Nodes> {
  const waiting = roots.toReversed();
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    yield node;
    if ("children" in node) for (const child of node.children.toReversed()) waiting.push(child);
  }
}

export const startOf = (node: Nodes): number => node.position?.start.offset ?? 0;

export const endOf = (node: Nodes): number => node.position?.end.offset ?? 0;

export const plainText = (node: Nodes): string =>
  Array.from(within([node]), (part) => ("value" in part ? part.value : "")).join("");

/** "$5 or $6" is two prices, though it parses as a formula. */
export const isMoney = (node: Nodes, text: string): boolean =>
  /^\$\d.*\s\$$/s.test(text.slice(startOf(node), endOf(node))) && /\d/.test(text[endOf(node)] ?? "");

/** A task list is a multiple-choice question. */
export const isChoice = (node: Nodes): node is List =>
  node.type === "list" && node.children.some(({ checked }) => typeof checked === "boolean");

/** The addresses of reference links, by their identifiers. */
export const definitionsIn = (root: Nodes): Map<string, string> =>
  new Map(
    [...within([root])]
      .flatMap((node) => (node.type === "definition" ? [[node.identifier, node.url] as const] : []))
      .reverse(),
  );
