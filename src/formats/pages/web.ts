// A folder of pages as a graph. Import it dynamically: it brings the parsers, which most visits never need.
import { InputError, overLimit } from "../../graph/errors";
import { linkCount, type Graph } from "../../graph/graph";
import { LIMITS } from "../../graph/limits";
import { unlessRefused } from "../../graph/refusal";
import { counted, listed } from "../../graph/words";
import type { UnpackedFile } from "../archives/unpack";
import { Draft, someOf, type ReadingNotice } from "../draft/draft";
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
  const draft = new Draft();
  const nodes = pages.map(({ name }) => draft.node(name));
  const finder = new PageFinder(pages.map(({ name }) => name));
  const leftOut = { outside: 0, own: 0, nofollow: 0, repeated: 0 };
  const unread: string[] = [];
  let size = 0;

  pages.forEach(({ name: path, content }, page) => {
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
    for (const target of linked) draft.link(nodes[page], nodes[target]);
    if (page % Math.ceil(pages.length / 50) === 0) onProgress?.(page / pages.length);
  });

  const { outside, own, nofollow, repeated } = leftOut;
  const kinds = [
    outside > 0 && `${counted(outside, "link")} to no page of the folder`,
    own > 0 && counted(own, "self-link"),
    nofollow > 0 && counted(nofollow, "nofollow link"),
    repeated > 0 && counted(repeated, "repeat"),
  ].filter((kind) => kind !== false);
  if (kinds.length > 0) draft.notice(`Left out: ${listed(kinds)}.`, "links left out");
  if (unread.length > 0) draft.notice(`There is no text to find links in, in ${someOf(unread)}.`, "not text");
  const graph = draft.build();
  return {
    graph,
    summary: `Folder, ${counted(nodes.length, "page")}, ${counted(linkCount(graph), "link")}`,
    notices: draft.notices,
  };
}
