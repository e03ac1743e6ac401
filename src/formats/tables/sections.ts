// Course files that list their nodes before their links: Hollins, TGF, `n` and `e` lines, and DIMACS.
import { InputError } from "../../graph/errors";
import { counted, shortened } from "../../graph/words";
import type { Draft } from "../draft/draft";
import { COMMENT, visitLines } from "../text/lines";
import { isNumeric } from "../text/numbers";
import { areDistinct } from "./delimited/sample";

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
  const weight = isNumeric(third) ? third : undefined;
  draft.connect(draft.mention(source), draft.mention(target), weight, undirected);
}

/** Whether the text starts with lines of `id name` or of ids, and goes on to links between those ids. */
export function hasNodeSection(text: string, lines: readonly string[]): boolean {
  const listed = lines.filter((line) => !SECTION_TITLE.test(line));
  const ids = listed.map((line) => wordsOf(line)[0]);
  // Only a text that starts with distinct ids is searched to its end.
  const marks = [...text.slice(0, areDistinct(ids) ? undefined : 100_000).matchAll(LINKS_START)].slice(0, 3);
  const [mark, ...others] = marks.filter(({ index }) => /^[^#%\s]/m.test(text.slice(0, index)));
  if (mark && others.length === 0)
    return listsNodesOf(text.slice(0, mark.index), text.slice(mark.index + mark[0].length));
  const isNamed = (line: string): boolean => /^\d+[\s,;]+\S/.test(line) && !/^[\d\s,;.:>-]*$/.test(line);
  const lastLine = /.*$/.exec(text.slice(-200).trim())?.[0].trim() ?? "";
  return (
    listed.length > 2 &&
    listed.slice(0, 2).every(isNamed) &&
    ids[0] !== ids[1] &&
    NUMBERED_LINK.test(lastLine)
  );
}

/** Whether each line above a mark has an id of its own, is no link itself, and the link below joins two of them. */
function listsNodesOf(above: string, below: string): boolean {
  const lines = above.match(/^[ \t]*[^#%\s].*/gm) ?? [];
  const rows = lines.filter((line) => !SECTION_TITLE.test(line)).map((line) => wordsOf(line.trim()));
  const known = new Set(rows.map(([id]) => id));
  const areLinks =
    rows.every(({ length }) => length === 2) && rows.some(([id, to]) => to !== id && known.has(to));
  const [source, target = source] = wordsOf(/^[^#%\s].*/m.exec(below)?.[0] ?? "");
  return known.size === rows.length && !areLinks && known.has(source) && known.has(target);
}

/** The links start after a `#`, or at the first pair of numbers that names a listed node again. */
export function readSections(text: string, draft: Draft): void {
  let inLinks = false;
  visitLines(text, draft, /^$/, (content) => {
    if (content === "#" || SECTION_TITLE.test(content)) inLinks ||= draft.ids.length > 0;
    else if (COMMENT.test(content)) return;
    else if ((inLinks ||= NUMBERED_LINK.test(content) && draft.has(wordsOf(content)[0])))
      connect(wordsOf(content), draft);
    else declare(content, draft);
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
  visitLines(text, draft, /^[#%]|^[ct](?:\s|$)/, (content) => {
    if (!TAGGED.test(content))
      throw new InputError(`"${shortened(content)}" is neither a node's line nor a link's.`);

    const [tag, ...words] = content.split(/\s+/);
    if (tag === "p") {
      dimacs = true;
      draft.expectNodes(Number(words[1]));
      for (let id = 1; id <= Number(words[1]); id++) draft.declare(String(id));
      if (/^(?:edge|col)$/.test(words[0]))
        draft.notice(`The ${counted(Number(words[2]), "edge")} of a DIMACS graph go both ways.`, "direction");
    } else if (tag === "e" || tag === "a") connect(words, draft, dimacs && tag === "e");
    else if (!dimacs) declare(content.slice(1).trim(), draft);
  });
}
