// Finds a stop's scene: its first link with a fragment.
import type { Nodes } from "mdast";
import { isLinkKey } from "../link/keys";
import { endOf, startOf, within } from "./tree";

export interface SceneLink {
  readonly fragment: string;
  /** Where it stands in the lesson's text. */
  readonly start: number;
  readonly end: number;
}

/** What CommonMark leaves as text, though it was meant as a link: one with spaces in it, and a pasted address. */
const LOOSE_LINK = /\[[^[\]\n]*\]\(([^()\n]*)\)|(?<!\S)([^\s#[]*#\S+=\S*)/g;

/** A link to a place in some other page, such as `notes.pdf#page=3`, is no scene. */
function fragmentOf(url = ""): string | undefined {
  const mark = url.indexOf("#");
  const fragment = url.slice(mark + 1);
  const isOurs =
    mark === 0 || fragment.split("&").some((pair) => isLinkKey(/^[^=]*(?==)/.exec(pair)?.[0] ?? ""));
  return mark >= 0 && isOurs ? fragment : undefined;
}

export function findSceneLink(
  text: string,
  nodes: readonly Nodes[],
  definitions: ReadonlyMap<string, string>,
): SceneLink | undefined {
  let paragraphEnd = 0;
  for (const node of within(nodes)) {
    const [start, end] = [startOf(node), endOf(node)];
    if (node.type === "paragraph") paragraphEnd = end;
    else if (node.type === "link" || node.type === "linkReference") {
      const fragment = fragmentOf(node.type === "link" ? node.url : definitions.get(node.identifier));
      if (fragment !== undefined) return { fragment, start, end };
    } else if (node.type === "text" && /[#[]/.test(node.value)) {
      // An address may run on past this node, where a "_" or "$" in it was taken for markup.
      for (const match of text.slice(start, paragraphEnd).matchAll(LOOSE_LINK)) {
        const [from, fragment] = [start + match.index, fragmentOf((match[1] ?? match[2]).trim())];
        if (from >= end) break;
        if (fragment !== undefined) return { fragment, start: from, end: from + match[0].length };
      }
    }
  }
  return undefined;
}
