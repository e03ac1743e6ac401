// What the first row of an edge list says of its columns.
import { isNumeric } from "../../text/numbers";
import { columnOf, countsUp, type Row } from "./sample";

const MOST_TITLE_ROWS = 30;

/** For each role, the headings that name it, best first. They are matched without case, spaces or marks. */
const HEADINGS = {
  source: [
    /^source$/,
    /^from$/,
    /^(?:source|from|src)(?:node|page)?(?:id|name|url)?$|^start(?:node)?id(?:\(.*\))?$|^startnode(?:element)?(?:id)?$/,
  ],
  target: [
    /^destination$/,
    /^target$/,
    /^to$/,
    /^(?:destination|target|to|dst|dest|tgt)(?:node|page)?(?:id|name|url)?$|^end(?:node)?id(?:\(.*\))?$|^endnode(?:element)?(?:id)?$/,
  ],
  weight: [/^weight$/, /^value$/, /^(?:count|freq(?:uency)?)$/, /^(?:edge|link)?weights?$/],
  type: [/^type?$/],
  follow: [/^follow$/],
  sourceLabel: [/^sourcelabel$/],
  targetLabel: [/^targetlabel$/],
};

/** What other crawlers, and crawlers in other languages, call the two ends. A guess, so it is announced. */
const HINTS = {
  source:
    /^(?:(?:referring|referr?er|linking)(?:page)?(?:url)?|citing(?:paper)?(?:id)?|quelle|origen|origine|fuente)$/,
  target: /^(?:cited(?:paper)?(?:id)?|ziel|destino|destinazione|cible|linked(?:page)?(?:url)?)$/,
};

/** Words that head columns of nodes far more often than they name a node. */
const USUAL_HEADING =
  /^(?:(?:node|vertex|id|user|page|paper|person|actor|name|protein|gene|col|column|var|v|x)(?:id)?[12ab]?|citing|cited|citer|parent|child|origin|sender|receiver|recipient|follower|follow(?:ee|ed|ing|s)|tail|head|winner|loser|ego|alter|caller|callee|trust[eo][er]|source|target|from|to|destination|von|nach|quelle|ziel|de|vers|cible|origen|destino|url|(?:out(?:going|bound)?)?links(?:to)?|targets|neighbou?rs|successors)$/;

/** Over the nodes that link to the node of their row. */
const LINKS_IN =
  /^(?:(?:in|incoming|inbound|back)links?(?:from)?|link(?:s|ed(?:to)?)(?:from|by)|citedby|predecessors)$/;

export const headsLinksIn = (heading = ""): boolean => LINKS_IN.test(keyOf(heading));

export const keyOf = (heading: string): string => heading.toLowerCase().replace(/[\s_.:'~-]/g, "");

export function findColumn(headings: readonly string[], role: keyof typeof HEADINGS): number | undefined {
  // Neo4j's APOC heads the ends _start and _end, where "start" and "end" alone are mostly times.
  const keys = headings.map((heading) => keyOf(heading.replace(/^_(start|end)$/, "$1id")));
  return HEADINGS[role].map((pattern) => keys.findIndex((key) => pattern.test(key))).find((at) => at >= 0);
}

/** The two ends, each by a hint or else by a known heading. */
export function findHintedEnds(headings: readonly string[]): { source: number; target: number } | undefined {
  const [source, target] = (["source", "target"] as const).map((role) => {
    const hinted = headings.findIndex((heading) => HINTS[role].test(keyOf(heading)));
    return hinted >= 0 ? hinted : findColumn(headings, role);
  });
  return source === undefined || target === undefined ? undefined : { source, target };
}

/** The first row, at or near the top, that names a source and a target column; or -1. */
export function findKnownHeader(rows: readonly Row[]): number {
  const top = rows.slice(0, MOST_TITLE_ROWS);
  const namesBoth = ({ cells }: Row): boolean =>
    findColumn(cells, "source") !== undefined && findColumn(cells, "target") !== undefined;
  // "Links from one page to another" names both too, but is longer than the rows below it.
  const fits = (row: Row, at: number): boolean =>
    at === rows.length - 1 || row.cells.length <= 3 || !top.slice(at + 1, at + 4).some(namesBoth);
  const headsRows = ({ cells }: Row, at: number): boolean =>
    at === 0 ||
    at === rows.length - 1 ||
    rows.slice(at + 1, at + 9).some((row) => row.width > (findColumn(cells, "target") ?? 0));
  const found = top.findIndex((row, at) => namesBoth(row) && fits(row, at) && headsRows(row, at));
  if (found <= 0) return found;
  // Rows above a header are titles only if they are no part of the graph below.
  const below = new Set(rows.slice(found + 1).flatMap((row) => row.cells.slice(0, 2)));
  const isLink = ({ cells }: Row): boolean =>
    cells.length === top[found].cells.length &&
    cells.slice(0, 2).some((cell) => cell !== "" && below.has(cell));
  return top.slice(0, found).some(isLink) ? -1 : found;
}

function kindOf(cell: string): string {
  if (isNumeric(cell)) return "number";
  if (/:\/\/|^\/|\w[.@]\w+\.?\w*$/.test(cell.slice(-200))) return "address";
  return /\d/.test(cell) ? "code" : "word";
}

/** "likely" and "unlikely" are guesses to announce. */
type Headedness = "yes" | "likely" | "unlikely" | "no";

/** Whether a first row of unknown words is a header. */
export function judgeFirstRow(first: Row, below: readonly Row[], from: number): Headedness {
  const names = first.cells.slice(from, from + 2);
  const nodes = new Set([...columnOf(below, from), ...columnOf(below, from + 1)]);
  if (below.length === 0 || names.length < 2) return "no";
  if (first.cells.length > from + 2 && findHintedEnds(first.cells)) return "yes";
  // pandas and R leave the heading of their row numbers empty, and pandas heads unnamed columns 0, 1, …
  if (names[0] === "" && first.cells.length > from + 2) return "yes";
  if (countsUp(first.cells) && first.cells[0] === "0" && ![...nodes].some(isNumeric)) return "likely";
  if (names.some(isNumeric)) return "no";
  if (headsLinksIn(names[1])) return "yes";
  if (findColumn(first.cells, "weight") === from + 2 && columnOf(below, from + 2).some(isNumeric))
    return "yes";
  if (first.cells.slice(from).some(isNumeric) || names.some((name) => nodes.has(name))) return "no";

  /** The kind of all the cells below, where the first row's is another. */
  const kinds = first.cells.slice(from, from + 12).map((cell, at) => {
    const seen = new Set(columnOf(below, from + at).map(kindOf));
    return cell !== "" && seen.size === 1 && !seen.has(kindOf(cell)) ? [...seen][0] : undefined;
  });
  if (kinds.includes("number")) return "yes";
  // As u and v are, over any other names than small letters.
  const isVariable = (name: string): boolean => /^[a-z]$/.test(name);
  if ((kinds[0] && kinds[1]) || (names.every(isVariable) && ![...nodes].some(isVariable))) return "likely";
  return names.every((name) => USUAL_HEADING.test(keyOf(name))) ? "likely" : "unlikely";
}
