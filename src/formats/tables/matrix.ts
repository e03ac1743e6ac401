import { InputError } from "../../graph/errors";
import { cleanName, letterName } from "../../graph/notation";
import { counted, shortened } from "../../graph/words";
import { entryValue, looksLikeMatrix, UNNAMED } from "./delimited/matrixShape";
import { widestOf } from "./delimited/sample";
import type { Table } from "./delimited/table";
import type { Draft } from "../draft/draft";
import { errorOnLine, visitEach, type CellLine } from "../text/lines";
import { bracketedRows } from "./brackets";
import type { SourceText } from "./source";

/** Three entries of 0.33 total 1 too. */
const ROUNDING = 0.0201;
const TOTAL = /^(?:(?:grand )?totals?|sum)$/i;

/** A matrix's entries that are not 0, kept until it is known which way round it is. */
class Entries {
  readonly rows: number[] = [];
  readonly columns: number[] = [];
  readonly values: number[] = [];

  constructor(private readonly draft: Draft) {}

  addRow(row: number, cells: readonly string[], columns: readonly number[]): void {
    if (cells.length > columns.length) throw misfitRow(cells.length, columns.length);
    cells.forEach((cell, at) => {
      const value = entryValue(cell);
      if (value === 0) return;
      // The draft refuses it in the usual words.
      if (value === undefined || value < 0 || value === Infinity)
        return this.draft.connect(row, columns[at], cell);
      this.draft.expectLinks(this.values.push(value));
      this.rows.push(row);
      this.columns.push(columns[at]);
    });
  }

  /** How far the totals are from 1. A total of 0 is a dead end, in a matrix of shares rather than of ones. */
  private misfit(lines: readonly number[]): number {
    const totals = new Float64Array(this.draft.ids.length);
    lines.forEach((line, at) => (totals[line] += this.values[at]));
    const shares = this.values.some((value) => value < 1);
    const counting = shares ? totals.filter((total) => total > 0) : totals;
    return counting.reduce((worst, total) => Math.max(worst, Math.abs(total - 1)), 0);
  }

  link(): void {
    const { draft, rows, columns, values } = this;
    const [byRow, byColumn] = [this.misfit(rows), this.misfit(columns)];
    const onlyColumns = byColumn < ROUNDING && byRow > (byColumn < 1e-9 ? 1e-6 : ROUNDING);
    const turns = onlyColumns && !draft.options.direction;
    if (turns) draft.direction = "reverse";
    const [source, target] = draft.direction === "reverse" ? ["column", "row"] : ["row", "column"];
    const taken = `${source} was taken as a source and each ${target} as a target`;
    if (draft.direction !== "both")
      draft.notice(`${turns ? "Only the columns total 1, so each" : "Each"} ${taken}.`, "direction");
    values.forEach((value, at) => draft.connect(rows[at], columns[at], value));
  }
}

/** Rows of entries that some reader has found. */
export function readMatrixRows(rows: Iterable<CellLine>, draft: Draft, names?: readonly string[]): void {
  const entries = new Entries(draft);
  let columns: number[] = [];
  let [count, last] = [0, 1];
  visitEach(rows, ({ cells, line }) => {
    if (count === 0) columns = names ? named(names, draft) : lettered(cells.length, draft);
    if (count === columns.length) throw notSquare(`more than ${counted(count, "row")}`, count);
    if (cells.length < columns.length)
      throw new InputError(`Row ${count + 1} of the matrix is shorter than the first.`);
    entries.addRow(count++, cells, columns);
    last = line;
  });
  if (count < columns.length)
    throw errorOnLine(last, notSquare(counted(count, "row"), columns.length).message);
  entries.link();
}

export function readBracketed({ text }: SourceText, draft: Draft): void {
  readMatrixRows(bracketedRows(text), draft);
  // Shares show their direction by their totals.
  if (/\]\s*\)\.(?:T|transpose)\b/.test(text) && !/\d\/\d|\.\d*[1-9]/.test(text))
    throw new InputError(
      "The code transposes the matrix, and is not run: paste the links themselves, as in A -> B, C.",
    );
  const size = draft.ids.length;
  const isSmall = size > 1 && size <= 3 && !draft.options.format;
  if (isSmall && !looksLikeMatrix(Array.from(bracketedRows(text), ({ cells }) => cells)))
    draft.notice(`This ${size}×${size} table of numbers was read as a matrix, not as a list of links.`);
}

function lettered(size: number, draft: Draft): number[] {
  draft.expectNodes(size);
  return Array.from({ length: size }, (_, at) => draft.node(letterName(at)));
}

function named(names: readonly string[], draft: Draft): number[] {
  return names.map((name) => {
    if (draft.has(name)) throw new InputError(`The matrix has the name "${shortened(name)}" twice.`);
    return draft.node(name);
  });
}

const misfitRow = (length: number, size: number): InputError =>
  new InputError(
    `The row has ${counted(length, "entry", "entries")}, but the matrix has ${counted(size, "column")}.`,
  );

export const notSquare = (rows: string, size: number): InputError =>
  new InputError(`The matrix has ${rows} and ${counted(size, "column")}, but that of a graph is square.`);

/** A Markdown table has its names in bold. */
const nameIn = (cell: string): string => cleanName(cell.replace(/^\*\*(.+)\*\*$/, "$1"));

const withoutTotal = (names: readonly string[]): readonly string[] =>
  TOTAL.test(names.at(-1) ?? "") ? names.slice(0, -1) : names;

export function readMatrix(source: Table, draft: Draft): void {
  const entries = new Entries(draft);
  const { rows: sample, margin, header, shape = { ...UNNAMED, top: header } } = source.layout;
  if (sample.length === 0) return;
  const first = margin + Number(shape.side);

  source.readRows(draft, (rows) => {
    const writtenSides = source.firstColumn().map(nameIn);
    const writtenTops = shape.top ? sample[0].cells.slice(margin + Number(shape.corner)).map(nameIn) : [];
    const [sides, tops] = [withoutTotal(writtenSides), withoutTotal(writtenTops)];
    const totalColumn = tops !== writtenTops;
    if (totalColumn || sides !== writtenSides)
      draft.notice("The last row or column is named as a total, and was left out.");

    const byName = shape.top && shape.side && matchByName(sides, tops, draft);
    // Without names, the last columns may be empty throughout.
    const width = Math.max(widestOf(sample) - first, Math.min(sides.length, sample[0].width - first));
    const columns =
      shape.top || shape.side ? named(byName || !shape.side ? tops : sides, draft) : lettered(width, draft);
    if (!byName && sides.length !== columns.length)
      throw notSquare(counted(sides.length, "row"), columns.length);

    for (let row = 0; row < sides.length && rows.next(); row++) {
      const cells = rows.cells().slice(first, totalColumn ? first + tops.length : undefined);
      // Among spaces, there is no telling which cell was left out.
      if (rows.separator === "spaces" && cells.length < columns.length)
        throw misfitRow(cells.length, columns.length);
      entries.addRow(byName ? draft.node(sides[row]) : row, cells, columns);
      draft.progress(rows.at / source.text.length);
    }
  });
  entries.link();
}

/** Whether a row is the node that its name says, or the node of the column in the same place. */
function matchByName(sides: readonly string[], tops: readonly string[], draft: Draft): boolean {
  const known = new Set(tops);
  if (sides.every((name) => known.has(name))) {
    if (sides.length < tops.length)
      draft.notice("The matrix has fewer rows than columns; a node without a row has no links out.");
    return true;
  }
  const byName = sides.length !== tops.length || !sides.some((name, at) => sameButForMarks(name, tops[at]));
  draft.notice(
    `The rows and columns have different names, and were matched by ${byName ? "name" : "place"}.`,
  );
  return byName;
}

/** R heads the column of "New York" with New.York, and that of 1 with X1 or V1; pandas may number one side only. */
function sameButForMarks(side: string, top: string): boolean {
  const bare = (name: string): string => name.toLowerCase().replace(/^[xv](?=\d)|[^\p{L}\p{N}]/gu, "");
  return bare(side) === bare(top) || /^\d+$/.test(side) !== /^\d+$/.test(top);
}
