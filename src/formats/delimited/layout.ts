// Guesses how delimited text is laid out: as an edge list, a matrix or an adjacency list, and where it starts.
import { counted, shortened } from "../../graph/words";
import { extensionOf, type Columns, type ReadOptions, type Separator } from "../options";
import { guessColumns } from "./columns";
import { findKnownHeader, judgeFirstRow } from "./header";
import { fitMatrix, type MatrixShape } from "./matrixShape";
import { judgeRagged } from "./ragged";
import { columnOf, filledCells, takeSample, usualLength, widestOf, type Row, type Sample } from "./sample";
import { sampleBySeparator } from "./separator";

export interface Remark {
  readonly sentence: string;
  readonly doubtful?: boolean;
}

export interface Layout {
  readonly format: "edges" | "matrix" | "adjacency";
  readonly separator: Separator;
  /** The number of rows above the header, or above the first row of the graph. */
  readonly titles: number;
  /** The number of empty columns on the left. */
  readonly margin: number;
  readonly header: boolean;
  /** The first rows after the titles. A header's cells are over the columns that they head. */
  readonly rows: readonly Row[];
  readonly columns?: Columns;
  readonly shape?: MatrixShape;
  readonly remarks: readonly Remark[];
}

export function guessLayout(text: string, options: ReadOptions): Layout {
  const sample = options.separator ? takeSample(text, options.separator) : sampleBySeparator(text);
  const layout = matrixLayout(text, sample, options) ?? listLayout(sample, options);
  if (layout.titles === 0) return layout;
  const title = shortened(filledCells(sample.rows[0]).join(" "));
  const sentence = `${counted(layout.titles, "row")} at the top ("${title}") ${layout.titles > 1 ? "were" : "was"} skipped as a title.`;
  return { ...layout, remarks: [{ sentence, doubtful: !layout.header && !layout.shape }, ...layout.remarks] };
}

const marginOf = (rows: readonly Row[]): number =>
  rows.length === 0 ? 0 : Math.min(...rows.map((row) => row.cells.findIndex(Boolean)));

function matrixLayout(text: string, sample: Sample, options: ReadOptions): Layout | undefined {
  if (options.format ? options.format !== "matrix" : options.columns) return undefined;
  for (let titles = 0; titles < Math.min(6, sample.rows.length); titles++) {
    const rows = sample.rows.slice(titles);
    const margin = marginOf(rows);
    const fit = fitMatrix(text, sample, { titles, margin }, options);
    if (fit)
      return {
        format: "matrix",
        separator: sample.separator,
        titles,
        margin,
        rows,
        header: fit.shape.top,
        ...fit,
      };
    if (!couldBeTitle(rows[0], rows.slice(1), sample.separator)) break;
  }
  if (!options.format) return undefined;
  const { separator, rows } = sample;
  return {
    format: "matrix",
    separator,
    titles: 0,
    margin: 0,
    rows,
    header: options.header ?? false,
    remarks: [],
  };
}

/** Words that are no row of the table below: one cell, or a sentence that the spaces split. */
function couldBeTitle(row: Row, below: readonly Row[], separator: Separator): boolean {
  const cells = filledCells(row);
  if (below.length === 0 || !cells.some((cell) => /\p{L}/u.test(cell))) return false;
  const firstCells = new Set(below.flatMap((other) => other.cells.slice(0, 3)));
  if (
    cells.some(
      (cell) => firstCells.has(cell) && (cells.length === 1 || /^\p{L}/u.test(cell)) && cell !== "=",
    ) &&
    cells.at(-1) !== "="
  )
    return false;
  return cells.length === 1 || (separator === "spaces" && cells.length !== usualLength(below));
}

/** Without a known header, a row is taken for a title only where it could hardly be a node. */
function countTitles({ rows, separator }: Sample): number {
  let most = 0;
  while (most < 6 && most < rows.length && couldBeTitle(rows[most], rows.slice(most + 1), separator)) most++;
  const below = rows.slice(most);
  if (most === 0 || widestOf(below) < 2) return 0;
  const margin = marginOf(below);
  if (["yes", "likely"].includes(judgeFirstRow(below[0], below.slice(1), margin))) return most;

  const names = [...columnOf(below, margin), ...columnOf(below, margin + 1)];
  const sources = columnOf(below, margin);
  const numbered = names.every((name) => /^\d+$/.test(name));
  const edgeList =
    new Set(sources).size < sources.length &&
    below.every((row) => row.cells.length === below[0].cells.length);
  const standsOut = (row: Row): boolean =>
    numbered ||
    (filledCells(row).length === 1
      ? /\s/.test(filledCells(row)[0]) && !names.some((name) => /\s/.test(name))
      : edgeList && row.cells.length > below[0].cells.length);
  return rows.slice(0, most).every(standsOut) ? most : 0;
}

function listLayout(sample: Sample, options: ReadOptions): Layout {
  const { separator } = sample;
  const known = options.format === "adjacency" ? -1 : findKnownHeader(sample.rows);
  const titles = known >= 0 ? known : countTitles(sample);
  const rows = sample.rows.slice(titles);
  const margin = marginOf(rows);
  const remarks: Remark[] = [];
  const header = options.header ?? (known >= 0 || guessHeader(rows, margin, remarks));
  const body = rows.slice(header ? 1 : 0);
  const common = { separator, titles, margin, header, remarks };

  let format = options.format ?? (known >= 0 || options.columns ? "edges" : undefined);
  if (!format) {
    const verdict = judgeRagged(body, margin, extensionOf(options));
    format = verdict.format;
    remarks.push(...verdict.remarks);
  }
  if (format === "adjacency") return { ...common, format, rows };
  const guess = guessColumns(header ? rows[0] : undefined, body, margin);
  if (!options.columns) remarks.push(...guess.remarks);
  const aligned = guess.header ? [guess.header, ...body] : body;
  return { ...common, format: "edges", rows: aligned, columns: options.columns ?? guess.columns };
}

function guessHeader([first, ...below]: readonly Row[], margin: number, remarks: Remark[]): boolean {
  if (!first) return false;
  // An empty first cell heads the row numbers of pandas and R.
  const verdict =
    first.cells[margin] === "" && first.cells.length > margin + 2
      ? "yes"
      : judgeFirstRow(first, below, margin);
  const row = `The first row ("${shortened(filledCells(first).join(", "))}")`;
  if (verdict === "unlikely")
    remarks.push({
      sentence: `${row} was read as part of the graph, not as a header.`,
      doubtful: below.length > 3,
    });
  else if (verdict !== "no")
    remarks.push({ sentence: `${row} was taken as a header.`, doubtful: verdict === "likely" });
  return verdict === "yes" || verdict === "likely";
}
