import { listed, shortened } from "../../graph/words";
import { isNumeric, isWhole } from "../numbers";
import type { Columns } from "../options";
import { findColumn, findHintedEnds } from "./header";
import type { Remark } from "./remark";
import { columnOf, countsUp, widestOf, type Row } from "./sample";

interface Guess {
  readonly columns: Columns;
  /** The header, with its cells over the columns that they head. */
  readonly header?: Row;
  readonly remarks: readonly Remark[];
}

/** Which columns of an edge list hold the source, the target and the weight. */
export function guessColumns(
  written: Row | undefined,
  body: readonly Row[],
  margin: number,
  extension: string,
): Guess {
  const header =
    written && lacksCorner(written, body) ? { ...written, cells: ["", ...written.cells] } : written;
  const headings = header?.cells ?? [];
  const headed = columnsByHeading(headings, body);
  const columns = headed ?? columnsByPlace(headings, body, margin, extension);
  const remarks = [
    header === written
      ? undefined
      : { sentence: "The first column has no heading, and was taken as row numbers." },
    headed ? undefined : remarkOnEnds(columns, headings),
    remarkOnUnused(columns, headings, body, headed !== undefined),
    remarkOnWeight(columns, headings, body),
    headed ? undefined : remarkOnMatrix(headings, body),
  ];
  return { columns, header, remarks: remarks.filter((remark) => remark !== undefined) };
}

function columnsByHeading(headings: readonly string[], body: readonly Row[]): Columns | undefined {
  const [source, target] = [findColumn(headings, "source"), findColumn(headings, "target")];
  if (source === undefined || target === undefined) return undefined;
  const unheaded = headings.length === 2 && holdsWeights(body, 2) ? 2 : undefined;
  return { source, target, weight: findColumn(headings, "weight") ?? unheaded };
}

function columnsByPlace(
  headings: readonly string[],
  body: readonly Row[],
  margin: number,
  extension: string,
): Columns {
  const headed = findColumn(headings, "weight");
  const hinted = findHintedEnds(headings);
  if (hinted && (hinted.source !== margin || hinted.target !== margin + 1))
    return { ...hinted, weight: headed };
  const indexed =
    /^(?:id|index|no\.?|row)$/i.test(headings[margin] ?? "") &&
    headings.length > margin + 2 &&
    headed !== margin + 2;
  const source =
    headings[margin] === "" || (indexed && countsUp(columnOf(body, margin))) ? margin + 1 : margin;
  // `a -- b`, `a to b` and Cytoscape's SIF have the kind of link in the middle.
  const joined =
    extension === "sif" || columnOf(body, source + 1).every((cell) => /^(?:-+|[–—]|to)$/.test(cell));
  const target = source + (joined && widestOf(body) > source + 2 ? 2 : 1);
  if (headed !== undefined && headed > target) return { source, target, weight: headed };
  return { source, target, weight: holdsWeights(body, target + 1) ? target + 1 : undefined };
}

const nameOf = (column: number, headings: readonly string[]): string =>
  headings[column] ? `"${shortened(headings[column], 30)}"` : String(column + 1);

function remarkOnEnds({ source, target }: Columns, headings: readonly string[]): Remark | undefined {
  if (headings.length <= 2 && source < target) return undefined;
  return {
    sentence: `Links were read from column ${nameOf(source, headings)} to ${nameOf(target, headings)}.`,
  };
}

function remarkOnUnused(
  columns: Columns,
  headings: readonly string[],
  body: readonly Row[],
  known: boolean,
): Remark | undefined {
  const unused = Array.from({ length: Math.min(widestOf(body), 1000) }, (_, column) => column).filter(
    (column) => {
      if (Object.values(columns).includes(column) || headings[column] === "") return false;
      const cells = columnOf(body, column);
      // Under a known header, a column is worth a word only if it may be the weight under another name.
      return (
        cells.length > 0 &&
        (!known || (columns.weight === undefined && headings.length <= 6 && cells.every(isNumeric)))
      );
    },
  );
  if (unused.length === 0) return undefined;
  const names = listed(
    unused.map((column) => nameOf(column, headings)),
    "and",
    6,
  );
  return {
    sentence: `${unused.length > 1 ? `Columns ${names} were` : `Column ${names} was`} left unused.`,
    doubtful: !known,
  };
}

function remarkOnWeight(
  { weight }: Columns,
  headings: readonly string[],
  body: readonly Row[],
): Remark | undefined {
  if (weight === undefined || weight === findColumn(headings, "weight")) return undefined;
  const taken = `Column ${nameOf(weight, headings)} was taken as the weight`;
  if (columnOf(body, weight).every((cell) => /^\d{9,13}$/.test(cell)))
    return { sentence: `${taken}, though it may hold times.`, doubtful: true };
  if (/status|code/i.test(headings[weight] ?? ""))
    return { sentence: `${taken}, though it may hold codes.`, doubtful: true };
  return headings.length > 0 ? { sentence: `${taken}.` } : undefined;
}

/** As where a matrix has a column of remarks, or its names on the right. */
function remarkOnMatrix(headings: readonly string[], body: readonly Row[]): Remark | undefined {
  const names = new Set(headings.filter((heading) => heading !== "" && !isNumeric(heading)));
  if (body.length < 3 || !body.every(({ cells }) => cells.some((cell) => names.has(cell)))) return undefined;
  return {
    sentence:
      "The rows are named as the columns are, but this was read as an edge list; a matrix has its names first and no other columns.",
    doubtful: true,
  };
}

/** R's write.table, and a printed data frame, have no heading over their row names. */
function lacksCorner(header: Row, body: readonly Row[]): boolean {
  if (body.length === 0 || !body.every((row) => row.width === header.width + 1)) return false;
  if (widestOf(body) <= header.cells.length) return false;
  const names = columnOf(body, 0);
  if (!names.every(isWhole) || new Set(names).size < body.length) return false;
  return body[0].startsQuoted || (countsUp(names) && (body.length > 4 || !columnOf(body, 1).every(isWhole)));
}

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
