// Ranks as someone copied them from a book, a slide or a program's output.
import { InputError } from "../../../graph/errors";
import type { Graph } from "../../../graph/graph";
import { counted, inQuotes, listed, shortened } from "../../../graph/words";
import type { Pasted } from "../../../study/match";
import { transpose } from "../../../study/matrices/matrices";
import { errorOnLine } from "../../text/lines";
import { arePlaces, findVectors } from "./bare";
import { findNamed, type Named } from "./named";
import { numeralsOf, tokenLines, type PastedNumeral, type TokenLine } from "./tokens";
import { undressed } from "./undress";

/** Of a table with more, the first and the last few are tried. */
const MOST_COLUMNS = 4;

export interface Scan extends Named {
  readonly lines: readonly TokenLine[];
}

/** Letter case is forgiven where that finds more nodes. */
export function scanPasted(pasted: string, graph: Graph): Scan {
  const text = undressed(pasted);
  const scan = (anyCase: boolean): Scan => {
    const lines = tokenLines(text, graph, anyCase);
    return { lines, ...findNamed(lines) };
  };
  const exact = scan(false);
  const forgiving = exact.rows.size < graph.ids.length ? scan(true) : exact;
  return forgiving.rows.size > exact.rows.size + Math.sign(exact.rows.size) ? forgiving : exact;
}

export const readPasted = (text: string, graph: Graph): Pasted => valuesIn(scanPasted(text, graph), graph);

export function valuesIn({ lines, rows, unknown, lacking }: Scan, graph: Graph): Pasted {
  const count = graph.ids.length;
  const numerals = numeralsOf(lines.flatMap(({ tokens }) => tokens));
  if (numerals.length === 0) {
    throw new InputError('There are no numbers in this text: paste a value for each node, as in "A 0.3".');
  }
  if (numerals.some(({ value }) => !Number.isFinite(value))) {
    throw new InputError("One of these values is not a finite number.");
  }

  // A lone name may be the vector's own, as in "x =", and digits that count from 0 may be no names at all.
  const vectors = rows.size < count ? findVectors(lines, count) : [];
  const countsFromZero = numerals[0].isWhole && numerals[0].value === 0 && !graph.ids.includes("0");
  const hasNames =
    rows.size > 1 &&
    !countsFromZero &&
    !(numerals.length === count && lines.length === 1 && !hasWords(lines));
  if (vectors.length > 0 && !hasNames) return { columns: likeliest(vectors), unknown: [] };

  const isStray = rows.size === 1 && [...rows.values()][0].length > 2 && lines.length === 1;
  if (rows.size > 0 && !isStray) {
    if (lacking) throw errorOnLine(lacking.line, `"${shortened(lacking.text.trim())}" gives no number.`);
    return { nodes: [...rows.keys()], columns: likeliest(columnsOf([...rows.values()])), unknown };
  }
  if (unknown.length === numerals.length) {
    throw new InputError(`This graph has no node named ${listed(inQuotes(unknown), "or", 4)}.`);
  }
  throw new InputError(
    `This text holds ${counted(numerals.length, "number")}, and the graph has ${counted(count, "node")}: paste one for each node, or put its node's name before each.`,
  );
}

const hasWords = (lines: readonly TokenLine[]): boolean =>
  lines.some(({ tokens }) => tokens.some(({ numeral, after }) => !numeral || /[:=≈]/.test(after)));

function columnsOf(rows: readonly PastedNumeral[][]): PastedNumeral[][] {
  if (rows.every((row) => row.length === rows[0].length)) return transpose(rows);
  const decimals = rows.map((row) => (row.some(isDecimal) ? row.filter(isDecimal) : row));
  return [decimals.map((row) => row[0]), decimals.map((row) => row[row.length - 1])];
}

const isDecimal = ({ isWhole }: PastedNumeral): boolean => !isWhole;

/** Beside a column of decimals, one of whole numbers holds places or counts of links. */
function likeliest(columns: readonly PastedNumeral[][]): PastedNumeral[][] {
  const [kept] = [
    columns.filter((column) => column.some(isDecimal)),
    columns.filter((column) => !arePlaces(column)),
    columns,
  ].filter(({ length }) => length > 0);
  const distinct = kept.filter(
    (column, at) => !kept[at - 1]?.every((numeral, row) => numeral === column[row]),
  );
  return distinct.filter((_, at) => at === 0 || at > distinct.length - MOST_COLUMNS);
}
