import { InputError } from "../../../graph/errors";
import type { CellLine } from "../../text/lines";
import type { Separator } from "../../text/options";
import { isMarked, markedLineAmong, type MarkedLine } from "./marked";
import { Rows } from "./rows";

const MOST_ROWS = 1000;
const MOST_CHARACTERS = 200_000;
const FEWEST_ROWS = 8;

export interface Row extends CellLine {
  /** It counts the empty cells at the end, which `cells` lacks. */
  readonly width: number;
  readonly startsQuoted: boolean;
}

/** The first rows of a text, from which its layout is guessed. */
export interface Sample {
  readonly separator: Separator;
  readonly rows: readonly Row[];
  /** Whether rows follow these. */
  readonly partial: boolean;
  readonly markedLine: MarkedLine;
}

export function takeSample(text: string, separator: Separator, emptyRows = false): Sample {
  const { rows, partial } = firstRows(new Rows(text, separator, emptyRows, () => "row"));
  const hasMark = ({ cells, startsQuoted }: Row): boolean => !startsQuoted && isMarked(cells[0]);
  const unmarked = rows.filter((row) => !hasMark(row));
  let rule: MarkedLine | undefined;
  const markedLine: MarkedLine = (cells, line) =>
    (rule ??= markedLineAmong(unmarked, separator))(cells, line);
  const kept = rows.filter((row) => !hasMark(row) || markedLine(row.cells, row.line) === "row");
  return { separator, rows: kept, partial, markedLine };
}

function firstRows(scan: Rows): Pick<Sample, "rows" | "partial"> {
  const rows: Row[] = [];
  try {
    while (scan.next()) {
      if (rows.length === MOST_ROWS || (scan.at > MOST_CHARACTERS && rows.length >= FEWEST_ROWS))
        return { rows, partial: true };
      rows.push({ cells: scan.cells(), width: scan.width, line: scan.line, startsQuoted: scan.quoted[0] });
    }
  } catch (error) {
    // The rows end at a quote that is out of place; the reader will name its line.
    if (!(error instanceof InputError)) throw error;
  }
  return { rows, partial: false };
}

/** The rows below the header, if there is one. */
export const bodyOf = ({ rows, header }: { rows: readonly Row[]; header: boolean }): Row[] =>
  rows.slice(Number(header));

export const filledCells = (row: Row): string[] => row.cells.filter((cell) => cell !== "");

/** The cells of a column that are not empty. */
export const columnOf = (rows: readonly Row[], column: number): string[] =>
  rows.map((row) => row.cells[column]).filter(Boolean);

export const widestOf = (rows: readonly Row[]): number => Math.max(0, ...rows.map((row) => row.cells.length));

/** The number of columns on the left that are empty throughout. */
export const marginOf = (rows: readonly Row[]): number =>
  rows.length === 0 ? 0 : Math.min(...rows.map((row) => row.cells.findIndex(Boolean)));

/** The most usual number of cells. */
export function usualLength(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] >= best[1] ? entry : best), [0, 0])[0];
}

/** Whether the cells are 0, 1, 2… or 1, 2, 3…, as pandas and R number their rows. */
export const countsUp = (cells: readonly string[]): boolean =>
  /^[01]$/.test(cells[0]) && cells.every((cell, at) => cell === String(Number(cells[0]) + at));

export const areDistinct = (cells: readonly string[]): boolean => new Set(cells).size === cells.length;
