// Rows of words above a table that has no known header.
import { isWhole } from "../../text/numbers";
import type { Separator } from "../../text/options";
import { judgeFirstRow } from "./header";
import { columnOf, filledCells, marginOf, usualLength, widestOf, type Row, type Sample } from "./sample";

const MOST_TITLES = 6;

/** Words that are no row of the table below: one cell, or a sentence that the spaces split. */
function couldBeTitle(row: Row, below: readonly Row[], separator: Separator): boolean {
  const cells = filledCells(row);
  if (below.length === 0 || !cells.some((cell) => /\p{L}/u.test(cell))) return false;
  // MATLAB prints "A =" above a matrix.
  if (cells.at(-1) === "=") return true;
  if (cells.length > 1 && (separator !== "spaces" || cells.length === usualLength(below))) return false;
  const names = new Set(below.flatMap((other) => other.cells.slice(0, 3)));
  return !cells.some((cell) => names.has(cell) && (cells.length === 1 || !isWhole(cell)));
}

/** The number of rows at the top that could be titles. */
export function mostTitles({ rows, separator }: Sample): number {
  const top = rows.slice(0, MOST_TITLES);
  const end = top.findIndex((row, at) => !couldBeTitle(row, rows.slice(at + 1), separator));
  return end < 0 ? top.length : end;
}

/** In a list, a row is taken for a title only where it could hardly be a node. */
export function countTitles(sample: Sample): number {
  const most = mostTitles(sample);
  const below = sample.rows.slice(most);
  if (most === 0 || widestOf(below) < 2) return 0;
  const margin = marginOf(below);
  if (["yes", "likely"].includes(judgeFirstRow(below[0], below.slice(1), margin))) return most;

  const sources = columnOf(below, margin);
  const names = [...sources, ...columnOf(below, margin + 1)];
  if (names.every(isWhole)) return most;
  const { length } = below[0].cells;
  const edgeList =
    new Set(sources).size < sources.length && below.every((row) => row.cells.length === length);
  const hasSpace = (cell: string): boolean => /\s/.test(cell);
  const standsOut = (cells: readonly string[]): boolean =>
    cells.length === 1 ? hasSpace(cells[0]) && !names.some(hasSpace) : edgeList && cells.length > length;
  return sample.rows.slice(0, most).map(filledCells).every(standsOut) ? most : 0;
}
