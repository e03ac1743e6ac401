// Course files that list their nodes before their links: Hollins, TGF, `n` and `e` lines, and DIMACS.
import { InputError } from "../../graph/errors";
import { counted, shortened } from "../../graph/words";
import type { Draft } from "../draft/draft";
import { visitLines } from "../text/lines";
import { isNumeric } from "../text/numbers";

const FIRST_WORD = /^([^\s,;]+)[\s,;]*(.*)$/;
const NUMBERED_LINK = /^\d+[\s,;]+\d+(?:[\s,;]+[\d.]+)?$/;
const SECTION_TITLE = /^[#*[]?\s*(?:nodes|vertices|pages|edges|links|arcs)\]?:?$/i;
const LINKS_START = /^(?:#|[#*[]?[ \t]?(?:edges|links|arcs)\]?:?)[ \t]*$/gim;
const TAGGED = /^(?:[nv]\s+\S|[ea]\s+\S+\s+\S|p \w+ \d+ \d+$|c(?:\s|$)|t # )/;

const wordsOf = (line: string): string[] => line.split(/[\s,;]+/);

function declare(line: string, draft: Draft): void {
  const [, id = line, label = ""] = FIRST_WORD.exec(line) ?? [];
  draft.label(draft.declare(id), label.replace(/^"(.*)"$/, "$1"));
}

function connect([source, target, third = ""]: readonly string[], draft: Draft, undirected = false): void {
  if (target === undefined) throw new InputError("The link has no target.");
  draft.connect(
    draft.mention(source),
    draft.mention(target),
    isNumeric(third) ? third : undefined,
    undirected,
  );
}

/** Whether the text starts with lines of `id name` or of ids, and goes on to links between those ids. */
export function hasNodeSection(text: string, lines: readonly string[]): boolean {
  const listed = lines.filter((line) => !SECTION_TITLE.test(line));
  const ids = listed.map((line) => wordsOf(line)[0]);
  // Only a text that starts with distinct ids is searched to its end.
  const mayBeLong = new Set(ids).size === ids.length;
  const marks = [...text.slice(0, mayBeLong ? undefined : 100_000).matchAll(LINKS_START)].slice(0, 3);
  const [mark, ...others] = marks.filter(({ index }) => /^[^#%\s]/m.test(text.slice(0, index)));
  if (mark && others.length === 0) {
    const before = text
      .slice(0, mark.index)
      .split(/[\r\n]+/)
      .filter((line) => /^\s*[^#%\s]/.test(line) && !SECTION_TITLE.test(line));
    const known = new Set(before.map((line) => wordsOf(line.trim())[0]));
    const [first] = /^[^#%\s].*/m.exec(text.slice(mark.index + mark[0].length)) ?? [];
    const areLinks =
      before.every((line) => wordsOf(line.trim()).length === 2) &&
      before.some((line) => known.has(wordsOf(line.trim())[1]) && new Set(wordsOf(line.trim())).size > 1);
    return (
      known.size === before.length &&
      !areLinks &&
      first !== undefined &&
      wordsOf(first)
        .slice(0, 2)
        .every((id) => known.has(id))
    );
  }
  const named = listed
    .slice(0, 2)
    .every(
      (line) => /^\d+[\s,;]+\S/.test(line) && !NUMBERED_LINK.test(line) && !/^[\d\s,;.:>-]*$/.test(line),
    );
  const lastLine =
    text
      .slice(-200)
      .trim()
      .split(/[\r\n]/)
      .at(-1) ?? "";
  return listed.length > 2 && named && ids[0] !== ids[1] && NUMBERED_LINK.test(lastLine.trim());
}

/** The links start after a `#`, or at the first pair of numbers that names a listed node again. */
export function readSections(text: string, draft: Draft): void {
  let inLinks = false;
  visitLines(text, ({ content, offset }) => {
    draft.progress(offset / text.length);
    if (content === "#" || SECTION_TITLE.test(content)) inLinks ||= draft.ids.length > 0;
    else if (!/^[#%]/.test(content)) {
      inLinks ||= NUMBERED_LINK.test(content) && draft.has(wordsOf(content)[0]);
      if (inLinks) connect(wordsOf(content), draft);
      else declare(content, draft);
    }
  });
}

export const hasTaggedLines = (lines: readonly string[]): boolean =>
  lines.every((line) => TAGGED.test(line)) &&
  lines.some((line) => /^[nvp]\s/.test(line)) &&
  // Nodes that happen to be called n and e would be targets too.
  !lines.some((line) => /^[nvea]\s+[nvea](?:\s+[\d.]+)?$/.test(line));

export function readTaggedLines(text: string, draft: Draft): void {
  // In DIMACS, `e` is an edge, which goes both ways, and `a` is an arc.
  let dimacs = false;
  visitLines(text, ({ content, offset }) => {
    if (/^[#%]|^[ct](?:\s|$)/.test(content)) return;
    if (!TAGGED.test(content))
      throw new InputError(`"${shortened(content)}" is neither a node's line nor a link's.`);
    draft.progress(offset / text.length);
    const [tag, ...words] = content.split(/\s+/);
    if (tag === "p") {
      dimacs = true;
      draft.expectNodes(Number(words[1]));
      for (let id = 1; id <= Number(words[1]); id++) draft.declare(String(id));
      if (/^(?:edge|col)$/.test(words[0]))
        draft.notice("direction", `The ${counted(Number(words[2]), "edge")} of a DIMACS graph go both ways.`);
    } else if (tag === "e" || tag === "a") connect(words, draft, dimacs && tag === "e");
    else if (!dimacs) declare(content.slice(1).trim(), draft);
  });
}
