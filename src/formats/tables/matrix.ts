import { InputError } from "../../graph/errors";
import { cleanName, letterName } from "../../graph/notation";
import { counted, shortened } from "../../graph/words";
import { entryValue, looksLikeMatrix, UNNAMED } from "./delimited/matrixShape";
import { widestOf } from "./delimited/sample";
import type { Table } from "./delimited/table";
import type { Draft } from "../draft/draft";
import { namingLine } from "../text/lines";
import { bracketedRows, type MatrixRow } from "./brackets";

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
    return totals.reduce(
      (worst, total) => (shares && total === 0 ? worst : Math.max(worst, Math.abs(total - 1))),
      0,
    );
  }

  link(): void {
    const { draft, rows, columns, values } = this;
    const [byRow, byColumn] = [this.misfit(rows), this.misfit(columns)];
    const onlyColumns = byColumn < ROUNDING && byRow > (byColumn < 1e-9 ? 1e-6 : ROUNDING);
    if (onlyColumns && !draft.options.direction) {
      draft.direction = "reverse";
      draft.notice(
        "direction",
        "Only the columns total 1, so each column was taken as a source and each row as a target.",
      );
    } else if (draft.direction !== "both") {
      const [source, target] = draft.direction === "reverse" ? ["column", "row"] : ["row", "column"];
      draft.notice("direction", `Each ${source} was taken as a source and each ${target} as a target.`);
    }
    values.forEach((value, at) => draft.connect(rows[at], columns[at], value));
  }
}

export function readMatrix(source: Table | string, draft: Draft): void {
  const entries = new Entries(draft);
  if (typeof source === "string") readBracketed(source, entries, draft);
  else readCells(source, entries, draft);
  entries.link();
}

/** A square of cells that some other reader has found. */
export function readMatrixRows(
  rows: readonly string[][],
  names: readonly string[] | undefined,
  draft: Draft,
): void {
  if (rows[0].length !== rows.length) throw notSquare(counted(rows.length, "row"), rows[0].length);
  const entries = new Entries(draft);
  const columns = names ? named(names, draft) : lettered(rows.length, draft);
  rows.forEach((cells, row) => entries.addRow(row, cells, columns));
  entries.link();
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

const notSquare = (rows: string, size: number): InputError =>
  new InputError(`The matrix has ${rows} and ${counted(size, "column")}, but that of a graph is square.`);

function readBracketed(text: string, entries: Entries, draft: Draft): void {
  const firstRows: MatrixRow["cells"][] = [];
  let columns: number[] = [];
  let [count, reached] = [0, 1];
  namingLine(
    () => reached,
    () => {
      for (const { cells, line } of bracketedRows(text)) {
        reached = line;
        if (count === 0) columns = lettered(cells.length, draft);
        if (count === columns.length) throw notSquare(`more than ${counted(count, "row")}`, count);
        if (cells.length < columns.length)
          throw new InputError(`Row ${count + 1} of the matrix is shorter than the first.`);
        if (count < 3) firstRows.push(cells);
        entries.addRow(count++, cells, columns);
      }
      if (count < columns.length) throw notSquare(counted(count, "row"), columns.length);
    },
  );
  // Shares show their direction by their totals.
  if (/\]\s*\)\.(?:T|transpose)\b/.test(text) && entries.values.every(Number.isInteger))
    throw new InputError(
      "The code transposes the matrix, and is not run: paste the links themselves, as in A -> B, C.",
    );
  if (count <= 3 && count > 1 && !draft.options.format && !looksLikeMatrix(firstRows))
    draft.notice(
      "small matrix",
      `This ${count}×${count} table of numbers was read as a matrix, not as a list of links.`,
    );
}

const withoutTotal = (names: readonly string[]): readonly string[] =>
  TOTAL.test(names.at(-1) ?? "") ? names.slice(0, -1) : names;

function readCells(source: Table, entries: Entries, draft: Draft): void {
  const { rows: sample, margin, header, shape = { ...UNNAMED, top: header } } = source.layout;
  if (sample.length === 0) return;
  const first = margin + Number(shape.side);

  source.readRows(draft, (rows) => {
    const writtenSides = source.firstColumn().map(cleanName);
    const writtenTops = shape.top ? sample[0].cells.slice(margin + Number(shape.corner)).map(cleanName) : [];
    const [sides, tops] = [withoutTotal(writtenSides), withoutTotal(writtenTops)];
    const totalColumn = tops !== writtenTops;
    if (totalColumn || sides !== writtenSides)
      draft.notice("total", "The last row or column is named as a total, and was left out.");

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
}

/** Whether a row is the node that its name says, or the node of the column in the same place. */
function matchByName(sides: readonly string[], tops: readonly string[], draft: Draft): boolean {
  const known = new Set(tops);
  if (sides.every((name) => known.has(name))) {
    if (sides.length < tops.length)
      draft.notice(
        "fewer rows",
        "The matrix has fewer rows than columns; a node without a row has no links out.",
      );
    return true;
  }
  const byName = sides.length !== tops.length || !sides.some((name, at) => sameButForMarks(name, tops[at]));
  draft.notice(
    "names differ",
    `The rows and columns have different names, and were matched by ${byName ? "name" : "place"}.`,
  );
  return byName;
}

/** R heads the column of "New York" with New.York, and that of 1 with X1 or V1; pandas may number one side only. */
function sameButForMarks(side: string, top: string): boolean {
  const bare = (name: string): string => name.toLowerCase().replace(/^[xv](?=\d)|[^\p{L}\p{N}]/gu, "");
  return bare(side) === bare(top) || /^\d+$/.test(side) !== /^\d+$/.test(top);
}
