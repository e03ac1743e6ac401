// Finds the links with a fragment in a stop: its scene, its actions and its claims.
import type { Nodes } from "mdast";
import { isLinkKey } from "../link/keys";
import { endOf, plainText, startOf, within } from "./tree";

export interface StopLink {
  readonly fragment: string;
  /** Where it stands in the lesson's text. */
  readonly start: number;
  readonly end: number;
  /** It starts with "#". */
  readonly isLocal: boolean;
  /** Undefined where CommonMark does not take it for a link. */
  readonly words?: string;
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

/** In the order of the text. */
export function* stopLinks(
  text: string,
  nodes: readonly Nodes[],
  definitions: ReadonlyMap<string, string>,
): Generator<StopLink> {
  let [paragraphEnd, seenTo] = [0, 0];
  for (const node of within(nodes)) {
    const [start, end] = [startOf(node), endOf(node)];
    if (node.type === "paragraph" || node.type === "tableCell") paragraphEnd = end;
    else if (node.type === "link" || node.type === "linkReference") {
      const url = node.type === "link" ? node.url : (definitions.get(node.identifier) ?? "");
      const fragment = fragmentOf(url);
      if (fragment === undefined) continue;
      seenTo = end;
      yield { fragment, start, end, isLocal: url.startsWith("#"), words: plainText(node) };
    } else if (node.type === "text" && start >= seenTo && /[#[]/.test(node.value)) {
      // An address may run on past this node, where a "_" or "$" in it was taken for markup.
      for (const match of text.slice(start, paragraphEnd).matchAll(LOOSE_LINK)) {
        const [from, url] = [start + match.index, (match[1] ?? match[2]).trim()];
        if (from >= end) break;
        const fragment = fragmentOf(url);
        if (fragment === undefined || text[from + match[0].indexOf("](") - 1] === "\\") continue;
        seenTo = from + match[0].length;
        yield { fragment, start: from, end: seenTo, isLocal: match[1] !== undefined && url.startsWith("#") };
      }
    }
  }
}

export const isClaim = ({ fragment }: StopLink): boolean => /(^|&)claim=/.test(fragment);
