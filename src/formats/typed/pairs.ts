// Links as pairs: `(1, 2), (1, 3)`, `1 2, 1 3` or `AB, AC`.
import { InputError } from "../../graph/errors";
import { shortened } from "../../graph/words";
import type { Draft } from "../draft/draft";
import { COMMENT, visitLines } from "../text/lines";
import { checkBrackets, hideQuoted, itemOf, linkTo, nodeOf, showQuoted } from "./items";

const TUPLE =
  /[([{<⟨〈]([^()[\]{}<>⟨〈⟩〉]{1,999}[,;\s][^()[\]{}<>⟨〈⟩〉]{1,999})[)\]}>⟩〉](?:\s*[:=]\s*([\d./]+))?/g;

function addPair(written: readonly string[], draft: Draft, undirected = false): void {
  const [source, target, weight, ...rest] = written.filter((part) => part.trim() !== "").map(itemOf);
  if (!target || rest.length > 0)
    throw new InputError(`"${shortened(showQuoted(written.join(",")))}" is not a source and a target.`);
  linkTo(nodeOf(source, draft), { ...target, weight: weight?.name }, draft, undirected);
}

/** A line may start or end inside a pair. Two cells of a table may be in brackets too. */
export const isTuples = (line: string): boolean =>
  line.search(TUPLE) >= 0 &&
  !/^\(.*\)\t\(.*\)$/.test(line) &&
  !/[\p{L}\p{N}]/u.test(line.replace(TUPLE, "").replace(/\band\b|\([^()]*$|^[^(]*\)/g, ""));

/** In set notation, (a, b) is a link and {a, b} goes both ways. Lisp's lists, of several lengths, hold all targets. */
export function readTuples(text: string, draft: Draft): void {
  checkBrackets(text);
  const areLists = !/[,;]|\d[./]\d/.test(text) && /\(\s*[^\s()]+\s+[^\s()]+\s*\)/.test(text);
  const joined = text.replace(/(\([^()\r\n]*,[ \t]*)([\r\n]+)([^()\r\n]*\))/g, "$1$3$2");
  visitLines(joined, draft, COMMENT, (content) => {
    const rest = hideQuoted(content).replace(TUPLE, (tuple: string, inside: string, weight = "") => {
      const [source, ...others] = inside.trim().split(/[,;]/.test(inside) ? /[,;]/ : /\s+(?:\.\s+)?/);
      const both = tuple.startsWith("{");
      if (both) draft.notice("A pair in braces, as {a, b}, was taken to link both ways.", "direction");
      for (const end of areLists ? others : [others]) addPair([source, end, weight].flat(), draft, both);
      return "";
    });
    if (/[\p{L}\p{N}]/u.test(rest.replace(/\band\b/g, "")))
      draft.clue("droppedLine", showQuoted(rest).trim());
  });
}

/** What lies between pairs, and what between the two names of each. */
export const PAIR_MARKS: readonly (readonly [between: RegExp, within: RegExp])[] = [
  [/;/, /,/],
  [/;/, /[\s,]+/],
  [/,/, /\s+/],
  [/\s+/, /,/],
  [/[\s,;]+/, /(?<=^\p{Lu})(?=\p{Lu}$)/u],
];

export const pairsIn = (line: string, [between, within]: (typeof PAIR_MARKS)[number]): string[][] =>
  line
    .replace(/^[[{]|[\]}]$/g, "")
    .split(between)
    .filter((pair) => pair.trim() !== "")
    .map((pair) => pair.trim().split(within));

export function readPairs(text: string, marks: (typeof PAIR_MARKS)[number], draft: Draft): void {
  visitLines(text, draft, COMMENT, (content) => {
    for (const pair of pairsIn(hideQuoted(content), marks)) addPair(pair, draft);
  });
}
