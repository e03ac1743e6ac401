// Whether rows of cells are a matrix, and where it has its names.
import { isNumeric, parseCellNumber } from "../../text/numbers";
import type { ReadOptions } from "../../text/options";
import { findKnownHeader } from "./header";
import { Rows } from "./rows";
import { areDistinct, countsUp, type Row, type Sample } from "./sample";

export interface MatrixShape {
  readonly top: boolean;
  readonly side: boolean;
  /** Whether the top row has a cell above the names at the side. */
  readonly corner: boolean;
}

export interface MatrixFit {
  readonly shape: MatrixShape;
  /** Of a small square, which may as well be an edge list: whether it is more like a matrix. */
  readonly likely?: boolean;
}

type Cells = readonly string[];

export const UNNAMED: MatrixShape = { top: false, side: false, corner: false };
const FRAMED: MatrixShape = { top: true, side: true, corner: true };
/** Up to this size, a square of numbers may as well be an edge list. */
const SMALL = 4;

/** The value of a cell of a matrix; undefined if it has none. */
export function entryValue(cell: string): number | undefined {
  if (cell === "0" || /^(?:|[-–—.·]|false)$/i.test(cell)) return 0;
  return /^(?:true|[x✓])$/i.test(cell) ? 1 : parseCellNumber(cell);
}

/** A stray word does not make a matrix something else: it is a fault to report. */
function mostlyEntries(rows: readonly Cells[]): boolean {
  const cells = rows.slice(0, 50).flatMap((row) => row.slice(0, 50));
  return cells.filter((cell) => entryValue(cell) === undefined).length <= cells.length / 8;
}

const areWords = (cells: Cells): boolean => cells.every((cell) => cell !== "" && !isNumeric(cell));
const noneAboveOne = (rows: readonly Cells[]): boolean =>
  rows.every((row) => row.every((cell) => (entryValue(cell) ?? 2) <= 1));

/** Few graphs have self-links, and few edge lists have only the nodes 0 and 1. */
export const typicalOfMatrix = (rows: readonly Cells[]): boolean =>
  rows.every((row, at) => entryValue(row[at] ?? "") === 0) || noneAboveOne(rows);

/** Of a small square of numbers: whether it is more like a matrix than like links between numbered nodes. */
export function looksLikeMatrix(rows: readonly Cells[]): boolean {
  // Ids such as 2e5 and 0704.0001 pass for numbers, but come back in the other column.
  const sources = rows.map(([source = ""]) => source);
  const isId = (cell = ""): boolean =>
    /^\d+(?:e\d+)?$/i.test(cell) || (cell.length > 6 && sources.includes(cell));
  if (typicalOfMatrix(rows) || rows.some(([source, target]) => !isId(source) || !isId(target))) return true;
  // The fourth column of an edge list is a time, or a year.
  return rows.length === SMALL && rows.some((row) => (entryValue(row[3] ?? "") ?? 0) < 1000);
}

function countRows(text: string, sample: Sample, most: number): number {
  if (!sample.partial || sample.rows.length > most) return sample.rows.length;
  const rows = new Rows(text, sample.separator, false, sample.markedLine);
  let count = 0;
  while (count <= most && rows.next()) count++;
  return count;
}

/** The surest sign: the names of the rows are those of the columns. */
function shapeByNames([first, ...rest]: readonly Cells[], partial: boolean): MatrixShape | undefined {
  const sides = rest.map((row) => row[0] ?? "");
  const corner = first[0] === "" || !sides.includes(first[0]) || first.includes(first[0], 1);
  const tops = first.slice(Number(corner));
  const known = new Set(tops);
  const fits =
    areDistinct(sides) && rest.every((row, at) => known.has(sides[at]) && row.length <= tops.length + 1);
  if (rest.length === 0 || !fits || !mostlyEntries(rest.map((row) => row.slice(1)))) return undefined;
  if (first[0] === "") return FRAMED;

  // Numbers are names only where they stand in the same order on both sides of a full table.
  const inOrder =
    tops.length > 2 && rest.every((row, at) => row[0] === tops[at] && row.length === tops.length + 1);
  const named = areWords(sides) || (inOrder && !(corner && isNumeric(first[0])));
  const complete = partial || tops.length === sides.length;
  const wide = rest.some((row) => row.length > 3);
  return named && tops.length > 1 && (complete || wide) ? { ...FRAMED, corner } : undefined;
}

/** The same sign in any table: one column holds the headings of others. Those are the matrix, and the rest remarks. */
export function matrixAmongColumns([head, ...body]: readonly Row[]):
  { names: Cells; rows: Row[] } | undefined {
  if (body.length < 3 || body.length > head.cells.length) return undefined;
  for (let side = 0; side < body[0].cells.length; side++) {
    const names = body.map(({ cells }) => cells[side]);
    if (isNumeric(head.cells[side] ?? "") || !names.every(Boolean) || !areDistinct(names)) continue;
    const columns = names.map((name) => head.cells.findIndex((cell, at) => cell === name && at !== side));
    if (columns.includes(-1)) continue;
    const rows = body.map((row) => ({ ...row, cells: columns.map((column) => row.cells[column] ?? "") }));
    if (mostlyEntries(rows.map(({ cells }) => cells))) return { names, rows };
  }
  return undefined;
}

/** The shapes in which the rows are a square, given how many there are in all. */
function squareShapes(written: Row[], margin: number, height: number, header = false): MatrixShape[] {
  const first = written[0].cells.slice(margin);
  const sides = written.map((row) => row.cells[margin] ?? "");
  /** Whether the rows from `from` on have room for this many cells, and hold nothing beyond. */
  const span = (from: number, size: number): boolean =>
    size > 1 &&
    written.length > from &&
    written.slice(from).every((row) => row.width - margin >= size && row.cells.length - margin <= size);
  const standsOut =
    height > 3 &&
    (countsUp(first) ||
      (noneAboveOne(written.slice(1, 50).map(({ cells }) => cells)) && !noneAboveOne([first])));
  const areHeadings = header || (areDistinct(first) && (areWords(first) || standsOut));
  const headed = first.length === height - 1 && height > 2 && areHeadings;

  const shapes: [MatrixShape, boolean][] = [
    [FRAMED, height > 2 && first[0] === "" && areWords(first.slice(1)) && first.length === height],
    [{ ...FRAMED, corner: false }, headed && span(1, height)],
    [{ ...UNNAMED, top: true }, headed && span(1, height - 1)],
    [{ ...UNNAMED, side: true }, height > 1 && areWords(sides) && areDistinct(sides) && span(0, height + 1)],
    [UNNAMED, span(0, height)],
  ];
  return shapes.filter(([, fits]) => fits).map(([shape]) => shape);
}

/** Tables that are not square but are no edge list either; the reader makes what it can of them, or refuses. */
function oblongShape(rows: readonly Cells[]): MatrixShape | undefined {
  const [first, ...rest] = rows;
  if (rest.length === 0) return undefined;
  const sides = rest.map((row) => row[0] ?? "");
  const twoMode = first[0] === "" && areWords(first.slice(1)) && areWords(sides) && areDistinct(sides);
  if (twoMode && mostlyEntries(rest.map((row) => row.slice(1)))) return FRAMED;
  return rows.every((row) => row.length > 3) && noneAboveOne(rows) ? UNNAMED : undefined;
}

/** The shape in which the rows after the titles are a matrix, if there is one. */
export function fitMatrix(
  text: string,
  sample: Sample,
  { titles, margin }: { titles: number; margin: number },
  { format, header }: ReadOptions,
): MatrixFit | undefined {
  const written = sample.rows.slice(titles);
  const rows = written.map((row) => row.cells.slice(margin));
  const allowed = (shape?: MatrixShape): shape is MatrixShape =>
    shape !== undefined && (header ?? shape.top) === shape.top;

  const named = shapeByNames(rows, sample.partial);
  if (allowed(named)) return { shape: named };
  if (!format && findKnownHeader(written.slice(0, 1)) === 0) return undefined;

  const height = countRows(text, sample, written[0].width + titles + 2) - titles;
  for (const shape of squareShapes(written, margin, height, header).filter(allowed)) {
    const entries = rows.slice(Number(shape.top)).map((row) => row.slice(Number(shape.side)));
    const size = height - Number(shape.top);
    if (!mostlyEntries(entries)) continue;
    if (format || size > SMALL || (size === SMALL && typicalOfMatrix(entries))) return { shape };
    if (shape === UNNAMED || looksLikeMatrix(entries)) return { shape, likely: looksLikeMatrix(entries) };
  }
  const oblong = oblongShape(rows);
  return allowed(oblong) ? { shape: oblong } : undefined;
}
