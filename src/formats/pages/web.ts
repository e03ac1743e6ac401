// A folder of pages as a graph. Import it dynamically: it brings the parsers, which most visits never need.
import { GraphBuilder } from "../../graph/builder";
import { InputError, overLimit } from "../../graph/errors";
import { linkCount, type Graph } from "../../graph/graph";
import { LIMITS } from "../../graph/limits";
import { unlessRefused } from "../../graph/refusal";
import { counted, inQuotes, listed } from "../../graph/words";
import type { UnpackedFile } from "../archives/unpack";
import type { ReadingNotice } from "../draft/draft";
import { decode } from "../text/decode";
import { pagesOf } from "./folder";
import { isMarkdown } from "./kinds";
import { linksOfHtml, linksOfMarkdown } from "./links";
import { PageFinder } from "./resolve";

export interface Web {
  readonly graph: Graph;
  readonly summary: string;
  readonly notices: readonly ReadingNotice[];
}

export function readWeb(files: readonly UnpackedFile[], onProgress?: (fraction: number) => void): Web {
  const pages = pagesOf(files);
  if (pages.length === 0) throw new InputError("The folder holds no .html, .htm or .md page.");
  const builder = new GraphBuilder();
  const nodes = pages.map(({ path }) => builder.node(path));
  const finder = new PageFinder(pages.map(({ path }) => path));
  const leftOut = { outside: 0, own: 0, nofollow: 0, repeated: 0 };
  const unread: string[] = [];
  let size = 0;

  pages.forEach(({ path, content }, page) => {
    const bytes = content();
    if ((size += bytes.length) > LIMITS.bytes)
      throw overLimit(`The pages are larger than the limit of ${LIMITS.bytes / 2 ** 20} MB in all.`);
    const text = unlessRefused(() => decode(bytes).text);
    if (text === undefined) unread.push(path);
    const { addresses, wikiNames, base, nofollow } = (isMarkdown(path) ? linksOfMarkdown : linksOfHtml)(
      text ?? "",
    );
    const linked = new Set<number>();
    leftOut.nofollow += nofollow;
    for (const target of [
      ...addresses.map((address) => finder.atAddress(page, address, base)),
      ...wikiNames.map((name) => finder.named(page, name)),
    ]) {
      if (target === undefined) leftOut.outside++;
      else if (target === page) leftOut.own++;
      else if (linked.has(target)) leftOut.repeated++;
      else linked.add(target);
    }
    for (const target of linked) builder.link(nodes[page], nodes[target]);
    if (page % Math.ceil(pages.length / 50) === 0) onProgress?.(page / pages.length);
  });

  const graph = builder.build();
  return {
    graph,
    summary: `Folder, ${counted(nodes.length, "page")}, ${counted(linkCount(graph), "link")}`,
    notices: noticesOf(leftOut, unread),
  };
}

function noticesOf(
  { outside, own, nofollow, repeated }: Record<"outside" | "own" | "nofollow" | "repeated", number>,
  unread: readonly string[],
): ReadingNotice[] {
  const kinds = [
    outside > 0 && `${counted(outside, "link")} to no page of the folder`,
    own > 0 && counted(own, "self-link"),
    nofollow > 0 && counted(nofollow, "nofollow link"),
    repeated > 0 && counted(repeated, "repeat"),
  ].filter((kind) => kind !== false);
  return [
    kinds.length > 0 && { id: "links left out", text: `Left out: ${listed(kinds)}.` },
    unread.length > 0 && {
      id: "not text",
      text: `There is no text to find links in, in ${listed(inQuotes(unread), "and", 4)}.`,
    },
  ].filter((notice) => notice !== false);
}
