// Scores as rows of cells.
import { InputError } from "../../graph/errors";
import { LIMITS } from "../../graph/limits";
import { findColumn } from "../tables/delimited/header";
import { Rows } from "../tables/delimited/rows";
import { filledCells, takeSample } from "../tables/delimited/sample";
import type { CellLine } from "../text/lines";
import { isNumeric, isWhole } from "../text/numbers";
import { SEPARATORS, type Separator } from "../text/options";

/** A score as it is written, before it is checked. */
export interface ScoreEntry {
  readonly name: string;
  readonly numeral: string;
  readonly line?: number;
}

export const NAME_KEYS = ["id", "name", "node", "page", "label", "key"];
export const VALUE_KEYS = ["pagerank", "score", "value", "pr", "rank"];
const MOST_HEADINGS = 30;

const withoutBold = (cell: string): string => cell.replaceAll("**", "");

/** The separator that leaves a number after a name in the most rows. */
function findSeparator(text: string): Separator {
  const count = (separator: Separator, fits: (cell: string) => boolean): number =>
    takeSample(text, separator).rows.filter((row) => filledCells(row).slice(1).map(withoutBold).some(fits))
      .length;
  const best = (Object.keys(SEPARATORS) as Separator[])
    .map((separator) => ({ separator, rows: count(separator, isNumeric) }))
    .reduce((a, b) => (b.rows > a.rows ? b : a));
  // In `A 0,3` the comma is a decimal one.
  const decimal =
    best.separator === "comma" && count("spaces", (cell) => /^0,\d+$|^\d+,\d+%$/.test(cell)) * 2 > best.rows;
  return decimal ? "spaces" : best.separator;
}

function splitRows(text: string, separator: Separator): CellLine[] {
  const rows: CellLine[] = [];
  for (const scan = new Rows(text, separator); rows.length <= LIMITS.nodes + MOST_HEADINGS && scan.next();)
    rows.push({ cells: scan.cells().map(withoutBold), line: scan.line });
  // pandas ends a printed series with its type.
  if (rows.at(-1)?.cells.some((cell) => cell.includes("dtype:"))) rows.pop();
  const margin = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  return margin > 0 ? rows.map(({ cells, line }) => ({ cells: cells.slice(margin), line })) : rows;
}

export function tableEntries(text: string): ScoreEntry[] {
  const separator = findSeparator(text);
  const rows = splitRows(text, separator);
  const start = rows.findIndex(
    ({ cells }) => cells.slice(1).some(isNumeric) && (cells[0] !== "" || cells.length > 2),
  );
  if (start < 0) return [];
  const headings = rows[start - 1]?.cells ?? [];
  const { cells: first, line } = rows[start];
  if (findColumn(headings, "source") !== undefined && findColumn(headings, "target") !== undefined)
    throw new InputError("This is a list of links, not of scores: give a name and a number for each node.");

  const aligned = headings.length === first.length;
  const headed = (keys: readonly string[], from = 0): number | undefined =>
    keys
      .map((key) => headings.findIndex((heading) => heading.toLowerCase() === key))
      .find((at) => aligned && at >= from);
  // The names may be across the top, with one row of values below.
  const across = aligned && start === rows.length - 1 && headed(NAME_KEYS) === undefined;
  const areValues =
    first.slice(1).every(isNumeric) && (first.length > 2 || (isNumeric(first[0]) && !isWhole(first[0])));
  if (across && areValues)
    return headings
      .map((name, at) => ({ name, numeral: first[at], line }))
      .slice(isNumeric(first[0]) ? 0 : 1);

  // A column of places (1, 2, 3…), even one headed "Rank", may stand before the names.
  const name =
    headed(NAME_KEYS) ?? Number(first.length > 2 && /^\d*\.?$/.test(first[0]) && !isNumeric(first[1]));
  const value = headed(VALUE_KEYS, name + 1);
  const firstNumber = first.findIndex((cell, at) => at > name && isNumeric(cell));
  return rows.slice(start).map(({ cells, line }) => {
    if (separator === "spaces" && (value === undefined || cells.length > headings.length)) {
      const last = Math.max(name + 1, cells.length - 1);
      return { name: cells.slice(name, last).join(" "), numeral: cells[last] ?? "", line };
    }
    const isSplit =
      separator === "comma" && cells.length === 3 && headings.length < 3 && cells.slice(1).every(isWhole);
    const numeral = isSplit ? cells.slice(1).join() : (cells[value ?? firstNumber] ?? "");
    return { name: cells[name] ?? "", numeral, line };
  });
}
