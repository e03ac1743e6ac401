// Guesses how delimited text is laid out: as an edge list, a matrix or an adjacency list, and where it starts.
import { counted, shortened } from "../../graph/words";
import { isNumeric } from "../numbers";
import { extensionOf, type Columns, type ReadOptions, type Separator } from "../options";
import { guessColumns } from "./columns";
import { findHintedEnds, findKnownHeader, judgeFirstRow } from "./header";
import {
  entryValue,
  fitMatrix,
  takenAsMatrix,
  typicalOfMatrix,
  UNNAMED,
  type MatrixShape,
} from "./matrixShape";
import { judgeRagged } from "./ragged";
import type { Remark } from "./remark";
import { filledCells, marginOf, takeSample, type Row, type Sample } from "./sample";
import { sampleBySeparator } from "./separator";
import { countTitles, mostTitles } from "./titles";

export interface Layout {
  readonly format: "edges" | "matrix" | "adjacency";
  readonly separator: Separator;
  /** The number of rows above the header, or above the first row of the graph. */
  readonly titles: number;
  /** The number of empty columns on the left. */
  readonly margin: number;
  readonly header: boolean;
  /** Whether a row of empty cells counts, as the row of a dead end in a matrix does. */
  readonly emptyRows?: boolean;
  /** The first rows after the titles. A header's cells are over the columns that they head. */
  readonly rows: readonly Row[];
  readonly columns?: Columns;
  readonly shape?: MatrixShape;
  readonly remarks: readonly Remark[];
}

/** NetworkX starts an adjacency list with the command and the time. */
const NETWORKX_STAMP = /^#.*[\r\n]+# GMT /;

export function guessLayout(text: string, options: ReadOptions): Layout {
  const sample = options.separator ? takeSample(text, options.separator) : sampleBySeparator(text);
  const format =
    options.format ?? (options.columns ? "edges" : NETWORKX_STAMP.test(text) ? "adjacency" : undefined);
  const matrix = (format ?? "matrix") === "matrix" ? matrixLayout(text, sample, options) : undefined;
  const layout = matrix ?? listLayout(sample, { ...options, format });
  if (layout.titles === 0) return layout;
  const title = shortened(filledCells(sample.rows[0]).join(" "));
  const sentence = `${counted(layout.titles, "row")} at the top ("${title}") ${layout.titles > 1 ? "were" : "was"} skipped as a title.`;
  return { ...layout, remarks: [{ sentence, doubtful: !layout.header && !matrix }, ...layout.remarks] };
}

function matrixLayout(text: string, sample: Sample, options: ReadOptions): Layout | undefined {
  const { header = false, format } = options;
  const plain: Layout = {
    format: "matrix",
    separator: sample.separator,
    titles: 0,
    margin: 0,
    rows: sample.rows,
    header,
    remarks: [],
  };
  const square = header ? undefined : squareWithGaps(text, sample);
  if (square)
    return {
      ...plain,
      rows: square,
      emptyRows: true,
      shape: UNNAMED,
      remarks: format ? [] : [takenAsMatrix(square.length)],
    };

  for (let titles = 0, most = mostTitles(sample); titles <= most && titles < sample.rows.length; titles++) {
    const rows = sample.rows.slice(titles);
    const margin = marginOf(rows);
    const fit = fitMatrix(text, sample, { titles, margin }, options);
    if (fit) return { ...plain, titles, margin, rows, header: fit.shape.top, ...fit };
  }
  return format ? plain : undefined;
}

/** A matrix without names and with nothing for 0, in which a whole row or the first column is empty. */
function squareWithGaps(text: string, sample: Sample): readonly Row[] | undefined {
  if (sample.partial || sample.rows.length === 0) return undefined;
  const { rows } = takeSample(text, sample.separator, true);
  const gaps = rows.length > sample.rows.length || marginOf(sample.rows) > 0;
  if (!gaps || rows.some((row) => row.width !== rows.length)) return undefined;
  const cells = rows.map((row) => row.cells);
  return cells.flat().every((cell) => entryValue(cell) !== undefined) && typicalOfMatrix(cells)
    ? rows
    : undefined;
}

function listLayout(sample: Sample, options: ReadOptions): Layout {
  const known = options.format === "adjacency" ? -1 : findKnownHeader(sample.rows);
  const titles = known >= 0 ? known : countTitles(sample);
  const rows = sample.rows.slice(titles);
  const margin = marginOf(rows);
  const remarks: Remark[] = [];
  const header = options.header ?? (known >= 0 || guessHeader(rows, margin, remarks));
  const body = rows.slice(Number(header));
  const common = { separator: sample.separator, titles, margin, header, remarks };

  const namesEnds = known >= 0 || (header && findHintedEnds(rows[0]?.cells ?? []) !== undefined);
  let format = options.format ?? (namesEnds ? "edges" : undefined);
  if (!format) {
    const verdict = judgeRagged(body, margin, extensionOf(options));
    format = verdict.format;
    remarks.push(...verdict.remarks);
    if (startsWithCounts(rows))
      remarks.push({
        sentence:
          "The first row may be the numbers of nodes and links, but was read as a link; if so, take it as a header.",
        doubtful: true,
      });
    const size = rows.length;
    if (size > 1 && rows.every(({ cells }) => cells.length === size && cells.every(isNumeric)))
      remarks.push({
        sentence: `This ${size}×${size} table of numbers was read as an edge list, not as a matrix.`,
        doubtful: true,
      });
  }
  if (format === "adjacency") return { ...common, format, rows };
  const guess = guessColumns(header ? rows[0] : undefined, body, margin, extensionOf(options));
  if (!options.columns) remarks.push(...guess.remarks);
  const aligned = guess.header ? [guess.header, ...body] : body;
  return { ...common, format: "edges", rows: aligned, columns: options.columns ?? guess.columns };
}

function guessHeader([first, ...below]: readonly Row[], margin: number, remarks: Remark[]): boolean {
  if (!first) return false;
  const verdict = judgeFirstRow(first, below, margin);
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

/** Programming exercises start an edge list with its numbers of nodes and links. */
function startsWithCounts([first, ...below]: readonly Row[]): boolean {
  if (first?.cells.length !== 2 || below.length < 2 || first.cells[1] !== String(below.length)) return false;
  return new Set(below.flatMap((row) => row.cells.slice(0, 2))).size <= Number(first.cells[0]);
}
