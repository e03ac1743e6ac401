import { InputError } from "../../graph/errors";
import { cleanName, letterName } from "../../graph/notation";
import { counted, shortened } from "../../graph/words";
import { entryValue, looksLikeMatrix } from "../delimited/matrixShape";
import type { Draft } from "../draft";
import { namingLine } from "../lines";
import type { Source } from "../source";
import { bracketedRows, isBracketed, type MatrixRow } from "./brackets";

/** Three entries of 0.33 total 1 too. */
const ROUNDING = 0.0201;

/** A matrix's entries that are not 0, kept until it is known which way round it is. */
class Entries {
  readonly rows: number[] = [];
  readonly columns: number[] = [];
  readonly values: number[] = [];

  constructor(private readonly draft: Draft) {}

  addRow(row: number, cells: readonly string[], columns: readonly number[]): void {
    if (cells.length > columns.length)
      throw new InputError(
        `The row has ${counted(cells.length, "entry", "entries")}, but the matrix has ${counted(columns.length, "column")}.`,
      );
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
        "Only the columns total 1, so each column was taken as a source and each row as a target.",
      );
    } else if (draft.direction !== "both") {
      const [source, target] = draft.direction === "reverse" ? ["column", "row"] : ["row", "column"];
      draft.notice(`Each ${source} was taken as a source and each ${target} as a target.`);
    }
    values.forEach((value, at) => draft.connect(rows[at], columns[at], value));
  }
}

export function readMatrix(source: Source, draft: Draft): void {
  const entries = new Entries(draft);
  if (isBracketed(source.head)) readBracketed(source.text, entries, draft);
  else readCells(source, entries, draft);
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
  if (count <= 3 && count > 1 && !draft.options.format && !looksLikeMatrix(firstRows))
    draft.doubt(`This ${count}×${count} table of numbers was read as a matrix, not as a list of links.`);
}

function readCells(source: Source, entries: Entries, draft: Draft): void {
  const { rows: sample, margin, header, shape = { top: header, side: false, corner: false } } = source.layout;
  if (sample.length === 0) return;
  const first = margin + Number(shape.side);
  const tops = sample[0].cells.slice(margin + Number(shape.corner));

  source.readRows(draft, (rows) => {
    const sides = shape.side ? source.firstColumn().map(cleanName) : [];
    const topNames = new Set(tops.map(cleanName));
    const byName =
      shape.top &&
      shape.side &&
      (sides.length !== tops.length ||
        sides.every((name) => topNames.has(name)) ||
        !sides.some((name, at) => sameButForMarks(name, tops[at])));
    if (shape.top && shape.side && !sides.every((name) => topNames.has(name)))
      draft.doubt(
        `The rows and columns have different names, and were matched by ${byName ? "name" : "place"}.`,
      );
    else if (byName && sides.length < tops.length)
      draft.doubt("The matrix has fewer rows than columns; a node without a row has no links out.");

    const height = shape.side ? sides.length : source.firstColumn().length;
    const width = Math.max(
      ...sample.map((row) => row.cells.length - first),
      Math.min(height, sample[0].width - first),
    );
    const names = byName || !shape.side ? tops : sides;
    const columns = shape.top || shape.side ? named(names, draft) : lettered(width, draft);
    if (!byName && height !== columns.length) throw notSquare(counted(height, "row"), columns.length);
    for (let row = 0; rows.next(); row++) {
      if (rows.width - first < columns.length && rows.separator === "spaces")
        throw new InputError(
          `The row has ${counted(rows.width - first, "entry", "entries")}, but the matrix has ${counted(columns.length, "column")}.`,
        );
      entries.addRow(byName ? draft.node(sides[row]) : row, rows.cells().slice(first), columns);
      draft.progress(rows.at / source.text.length);
    }
  });
}

/** R heads the column of "New York" with New.York, and that of 1 with X1 or V1; pandas may number one side only. */
function sameButForMarks(side: string, top: string): boolean {
  const bare = (name: string): string => name.toLowerCase().replace(/^[xv](?=\d)|[^\p{L}\p{N}]/gu, "");
  return bare(side) === bare(top) || /^\d+$/.test(side) !== /^\d+$/.test(top);
}
