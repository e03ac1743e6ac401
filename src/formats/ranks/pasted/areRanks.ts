import { unlessRefused } from "../../../graph/refusal";
import type { Graph } from "../../../graph/graph";
import { scanPasted, valuesIn } from ".";
import { isWord, numeralsOf, type TokenLine } from "./tokens";

/** Longer text is a graph, or too much to look through between two frames. */
const MOST_CHARACTERS = 20_000;
const MOST_NODES = 5000;

/** An arrow, unless it leads to a decimal. */
const ARROW = /[\p{L}\p{N}"\]] *(?:<?-*>|→|↔|--) *(?!\d*\.\d)[\p{L}\p{N}"]/u;

/** Whether pasted text is ranks for this graph, rather than a graph: a matrix, a list of links or arrow text. */
export function areRanksFor(text: string, graph: Graph): boolean {
  const count = graph.ids.length;
  if (count < 2 || count > MOST_NODES || text.length > MOST_CHARACTERS || ARROW.test(text)) return false;
  const scan = scanPasted(text, graph);
  const pasted = unlessRefused(() => valuesIn(scan, graph));
  if (!pasted) return false;

  const rows = scan.lines.filter(({ tokens }) => numeralsOf(tokens).some(({ isWhole }) => !isWhole));
  if (rows.length === 0) return !pasted.nodes && scan.lines.length === 1 && /^[^[(]*[[(][^[(]*$/.test(text);
  if (rows.some(isLink) || !areDressedAlike(rows)) return false;
  if (pasted.nodes) {
    const isMatrix = [...scan.rows.values()].every(({ length }) => length >= scan.rows.size);
    return pasted.nodes.length > Math.max(1, pasted.unknown.length) && !isMatrix;
  }
  const widths = scan.lines.map(({ tokens }) => numeralsOf(tokens).length).filter(Boolean);
  const side = Math.sqrt(count);
  const isMatrix = widths.every((width) => width === side) || text.split(/\] *[,;]? *\[|;/).length === side;
  return pasted.columns.length === 1 && !isMatrix;
}

/** Two names and then a weight. */
function isLink({ tokens }: TokenLine): boolean {
  const [source, target, weight] = tokens;
  if (!weight?.numeral || tokens.length > 3) return false;
  if (source.numeral && target.numeral) return source.numeral.isWhole && target.numeral.isWhole;
  if (source.numeral || target.numeral) return false;
  return source.node !== undefined || (isWord(target) && !/[:=≈]/.test(target.after));
}

/** The words around a name are the same on every line of ranks, and differ from link to link. */
function areDressedAlike(rows: readonly TokenLine[]): boolean {
  const dressings = rows.map(({ tokens }) =>
    tokens
      .filter(isWord)
      .map(({ text }) => text.replace(/\d+/g, ""))
      .join(),
  );
  return new Set(dressings).size <= Math.max(2, Math.ceil(rows.length * 0.6));
}
