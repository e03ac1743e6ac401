import { listed, shortened } from "../../graph/words";
import { isNumeric, isWhole } from "../numbers";
import type { Columns } from "../options";
import { findColumn } from "./header";
import type { Remark } from "./layout";
import { columnOf, countsUp, widestOf, type Row } from "./sample";

interface Guess {
  readonly columns: Columns;
  /** The header, with its cells over the columns that they head. */
  readonly header?: Row;
  readonly remarks: readonly Remark[];
}

/** Which columns of an edge list hold the source, the target and the weight. */
export function guessColumns(written: Row | undefined, body: readonly Row[], margin: number): Guess {
  const remarks: Remark[] = [];
  const header =
    written && lacksCorner(written, body) ? { ...written, cells: ["", ...written.cells] } : written;
  if (header !== written)
    remarks.push({ sentence: "The first column has no heading, and was taken as row numbers." });
  const headings = header?.cells ?? [];

  const [source, target, weight] = (["source", "target", "weight"] as const).map((role) =>
    findColumn(headings, role),
  );
  const known = source !== undefined && target !== undefined;
  const columns = known
    ? { source, target, weight: weight ?? unheadedWeight(headings, body) }
    : columnsByPlace(headings, body, margin);

  const unused = Array.from({ length: Math.min(widestOf(body), 1000) }, (_, column) => column).filter(
    (column) => {
      if (Object.values(columns).includes(column) || headings[column] === "") return false;
      const cells = columnOf(body, column);
      // Under a known header, the rest is worth a word only if it may be a weight under another name.
      return (
        cells.length > 0 &&
        (!known || (columns.weight === undefined && headings.length <= 5 && cells.every(isNumeric)))
      );
    },
  );
  if (unused.length > 0) {
    const names = unused.map((column) =>
      headings[column] ? `"${shortened(headings[column], 30)}"` : String(column + 1),
    );
    const subject = unused.length > 1 ? `Columns ${listed(names, "and", 6)} were` : `Column ${names[0]} was`;
    remarks.push({ sentence: `${subject} left unused.`, doubtful: !known });
  }
  if (!known && columns.weight !== undefined && weight === undefined) {
    const cells = columnOf(body, columns.weight);
    const heading = headings[columns.weight];
    const times = cells.every((cell) => /^\d{9,13}$/.test(cell));
    if (heading || times)
      remarks.push({
        sentence: `Column ${heading ? `"${shortened(heading, 30)}"` : columns.weight + 1} was taken as the weight${times ? ", though it may hold times" : ""}.`,
        doubtful: times,
      });
  }
  const { weight: chosen, ...ends } = columns;
  return { columns: chosen === undefined ? ends : columns, header, remarks };
}

/** R's write.table, and a printed data frame, have no heading over their row names. */
function lacksCorner(header: Row, body: readonly Row[]): boolean {
  if (body.length === 0 || !body.every((row) => row.width === header.width + 1)) return false;
  if (widestOf(body) <= header.cells.length) return false;
  const names = columnOf(body, 0);
  if (!names.every(isWhole) || new Set(names).size < body.length) return false;
  return body[0].startsQuoted || (countsUp(names) && (body.length > 4 || !columnOf(body, 1).every(isWhole)));
}

/** Numbers in a third column that `source,target` does not head. */
const unheadedWeight = (headings: readonly string[], body: readonly Row[]): number | undefined =>
  headings.length === 2 && holdsWeights(body, 2) ? 2 : undefined;

/** A few cells that are not numbers do not make a column unused: they are faults to report. */
function holdsWeights(body: readonly Row[], column: number): boolean {
  const cells = columnOf(body, column);
  return (
    cells.length > 0 &&
    cells.filter((cell) => isNumeric(cell) || /^\{.*\}$|^[+-]?(?:inf(?:inity)?|nan)$/i.test(cell)).length *
      2 >=
      cells.length
  );
}

function columnsByPlace(headings: readonly string[], body: readonly Row[], margin: number): Columns {
  const numbered =
    headings[margin] === "" ||
    (/^(?:id|index|no\.?|row)$/i.test(headings[margin] ?? "") &&
      headings.length > margin + 2 &&
      countsUp(columnOf(body, margin)) &&
      findColumn(headings, "weight") !== margin + 2);
  const source = numbered ? margin + 1 : margin;
  // `a -- b` and `a to b` have the same mark in the middle of every row.
  const joined =
    widestOf(body) > source + 2 && columnOf(body, source + 1).every((cell) => /^(?:-+|[–—]|to)$/.test(cell));
  const target = source + (joined ? 2 : 1);
  const headed = findColumn(headings, "weight");
  if (headed !== undefined && headed > target) return { source, target, weight: headed };
  return { source, target, weight: holdsWeights(body, target + 1) ? target + 1 : undefined };
}
