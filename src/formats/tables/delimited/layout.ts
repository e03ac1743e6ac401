// Where a table starts and what its first row is, when it is taken as a matrix and when it is taken as a list.
import { counted, shortened } from "../../../graph/words";
import type { Columns, ReadOptions, Separator } from "../../text/options";
import { findHintedEnds, findKnownHeader, judgeFirstRow } from "./header";
import type { MarkedLine } from "./marked";
import { entryValue, fitMatrix, typicalOfMatrix, UNNAMED, type MatrixFit } from "./matrixShape";
import { filledCells, marginOf, takeSample, type Row, type Sample } from "./sample";
import { countTitles, mostTitles } from "./titles";

export interface TableLayout extends Partial<MatrixFit> {
  readonly separator: Separator;
  readonly markedLine: MarkedLine;
  /** The number of rows above the header, or above the first row of the graph. */
  readonly titles: number;
  /** The number of empty columns on the left. */
  readonly margin: number;
  readonly header: boolean;
  /** Whether the header names a source and a target. */
  readonly knownHeader?: boolean;
  /** Whether a row of empty cells counts, as the row of a dead end in a matrix does. */
  readonly emptyRows?: boolean;
  /** The first rows after the titles. A header's cells are over the columns that they head. */
  readonly rows: readonly Row[];
  readonly columns?: Columns;
  /** What to tell the user of how the table was taken. */
  readonly remarks: readonly string[];
}

function below(titles: number, { separator, markedLine, rows: all }: Sample): Omit<TableLayout, "header"> {
  const rows = all.slice(titles);
  const title = titles > 0 ? shortened(filledCells(all[0]).join(" ")) : "";
  const skipped = `${counted(titles, "row")} at the top ("${title}") ${titles > 1 ? "were" : "was"} skipped as a title.`;
  const remarks = titles > 0 ? [skipped] : [];
  return { separator, markedLine, titles, rows, margin: marginOf(rows), remarks };
}

/** Undefined where the rows are no matrix, unless the options say that they are. */
export function matrixLayout(text: string, sample: Sample, options: ReadOptions): TableLayout | undefined {
  const { header = false, format } = options;
  const plain = { ...below(0, sample), margin: 0, header };
  const square = header ? undefined : squareWithGaps(text, sample);
  if (square) return { ...plain, rows: square, emptyRows: true, shape: UNNAMED };

  for (let titles = 0, most = mostTitles(sample); titles <= most && titles < sample.rows.length; titles++) {
    const layout = below(titles, sample);
    const fit = fitMatrix(text, sample, layout, options);
    if (fit) return { ...layout, header: fit.shape.top, ...fit };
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
  const areEntries = cells.flat().every((cell) => entryValue(cell) !== undefined);
  return areEntries && typicalOfMatrix(cells) ? rows : undefined;
}

export function listLayout(sample: Sample, options: ReadOptions): TableLayout {
  const known = options.format === "adjacency" ? -1 : findKnownHeader(sample.rows);
  const layout = below(known >= 0 ? known : countTitles(sample), sample);
  const [first, ...rest] = layout.rows;
  const isOpen = first && known < 0 && options.header === undefined;
  const verdict = isOpen ? judgeFirstRow(first, rest, layout.margin) : "no";
  const header = options.header ?? (known >= 0 || verdict === "yes" || verdict === "likely");
  const knownHeader = header && findHintedEnds(first?.cells ?? []) !== undefined;
  if (verdict === "no") return { ...layout, header, knownHeader };
  const taken = header ? "taken as a header" : "read as part of the graph, not as a header";
  const remark = `The first row ("${shortened(filledCells(first).join(", "))}") was ${taken}.`;
  return { ...layout, header, knownHeader, remarks: [...layout.remarks, remark] };
}
