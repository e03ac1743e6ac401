// The links that a page states, as they are written.
import { Parser } from "htmlparser2";
import type { Nodes } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";

export interface StatedLinks {
  readonly addresses: string[];
  /** What stands in `[[wiki links]]`, without a heading or other words to show. */
  readonly wikiNames: string[];
  readonly base?: string;
  readonly nofollow: number;
}

const INERT = new Set(["script", "style", "template", "code", "pre"]);
const WIKI_LINK = /(?<!\\)\[\[([^[\]\n]+)\]\]/g;

export const linksOfHtml = (html: string): StatedLinks => scan(html, false);

export const linksOfMarkdown = (text: string): StatedLinks => scan(asHtml(text), true);

function scan(html: string, hasWikiLinks: boolean): StatedLinks {
  const addresses: string[] = [];
  const words: string[] = [];
  let base: string | undefined;
  let [nofollow, inert] = [0, 0];
  new Parser({
    onopentag(name, { href, rel = "" }) {
      if (INERT.has(name)) inert++;
      if (inert > 0 || href === undefined) return;
      if (name === "base") base ??= href;
      if (name !== "a") return;
      if (/(?:^|[\s,])nofollow(?:[\s,]|$)/i.test(rel)) nofollow++;
      else addresses.push(href);
    },
    onclosetag(name) {
      if (INERT.has(name)) inert--;
    },
    ontext(text) {
      if (hasWikiLinks && inert === 0) words.push(text);
    },
  }).end(html);
  const wikiNames = Array.from(words.join("").matchAll(WIKI_LINK), ([, inside]) =>
    inside.split(/\\?\||#/)[0].trim(),
  );
  return { addresses, wikiNames, base, nofollow };
}

const escaped = (text: string): string => text.replace(/[<"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/**
 * Just enough HTML to find the links in: an anchor for each Markdown link, the page's own tags, and no code.
 * The rest stays as it was typed, since a wiki link may hold marks that Markdown takes for emphasis.
 */
function asHtml(text: string): string {
  const pieces: (string | { readonly reference: string })[] = [];
  const definitions = new Map<string, string>();
  let copied = 0;
  const waiting: Nodes[] = [fromMarkdown(text)];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    const [start, end] = [node.position?.start.offset ?? copied, node.position?.end.offset ?? copied];
    pieces.push(escaped(text.slice(copied, start)));
    copied = Math.max(copied, start);
    if (node.type === "html" || node.type === "code" || node.type === "inlineCode") {
      pieces.push(node.type === "html" ? node.value : " ");
      copied = end;
    } else if (node.type === "link") pieces.push(anchorTo(node.url));
    else if (node.type === "linkReference") pieces.push({ reference: node.identifier });
    else if (node.type === "definition" && !definitions.has(node.identifier))
      definitions.set(node.identifier, node.url);
    if ("children" in node) for (const child of node.children.toReversed()) waiting.push(child);
  }
  pieces.push(escaped(text.slice(copied)));
  return pieces
    .map((piece) => (typeof piece === "string" ? piece : anchorTo(definitions.get(piece.reference) ?? "")))
    .join("");
}

const anchorTo = (address: string): string => `<a href="${escaped(address.replaceAll("&", "&amp;"))}"></a>`;
