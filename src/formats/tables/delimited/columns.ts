import { listed, shortened } from "../../../graph/words";
import { isNumeric, isWhole } from "../../text/numbers";
import type { Columns } from "../../text/options";
import { findColumn, findHintedEnds } from "./header";
import type { TableLayout } from "./layout";
import { bodyOf, columnOf, countsUp, widestOf, type Row } from "./sample";

/** The layout as an edge list: with the columns that hold the source, the target and the weight, unless they are given. */
export function withColumns(layout: TableLayout, given?: Columns): TableLayout & { columns: Columns } {
  const written = layout.header ? layout.rows[0] : undefined;
  const body = bodyOf(layout);
  const header =
    written && lacksCorner(written, body) ? { ...written, cells: ["", ...written.cells] } : written;
  const headings = header?.cells ?? [];
  const headed = given ? undefined : columnsByHeading(headings, body);
  const columns = given ?? headed ?? columnsByPlace(headings, body, layout.margin);
  const remarks = [
    header === written ? undefined : "The first column has no heading, and was taken as row numbers.",
    headed ? undefined : remarkOnEnds(columns, headings),
    remarkOnUnused(columns, headings, body, headed !== undefined),
    remarkOnWeight(columns, headings, body),
  ].filter((remark) => remark !== undefined);
  const rows = header ? [header, ...body] : body;
  return { ...layout, columns, rows, remarks: [...layout.remarks, ...remarks] };
}

/** The columns that hold something, and are neither an end nor the weight. */
export function unusedColumns(columns: Columns, headings: readonly string[], body: readonly Row[]): number[] {
  return Array.from({ length: Math.min(widestOf(body), 1000) }, (_, column) => column).filter(
    (column) =>
      !Object.values(columns).includes(column) &&
      headings[column] !== "" &&
      body.some(({ cells }) => cells[column]),
  );
}

function columnsByHeading(headings: readonly string[], body: readonly Row[]): Columns | undefined {
  const [source, target] = [findColumn(headings, "source"), findColumn(headings, "target")];
  if (source === undefined || target === undefined) return undefined;
  const unheaded = headings.length === 2 && holdsWeights(body, 2) ? 2 : undefined;
  return { source, target, weight: findColumn(headings, "weight") ?? unheaded };
}

function columnsByPlace(headings: readonly string[], body: readonly Row[], margin: number): Columns {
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
  // `a -- b` and `a to b` have the kind of link in the middle.
  const joined = columnOf(body, source + 1).every((cell) => /^(?:-+|[–—]|to)$/.test(cell));
  const target = source + (joined && widestOf(body) > source + 2 ? 2 : 1);
  if (headed !== undefined && headed > target) return { source, target, weight: headed };
  return { source, target, weight: holdsWeights(body, target + 1) ? target + 1 : undefined };
}

const nameOf = (column: number, headings: readonly string[]): string =>
  headings[column] ? `"${shortened(headings[column], 30)}"` : String(column + 1);

function remarkOnEnds({ source, target }: Columns, headings: readonly string[]): string | undefined {
  if (headings.length === 0 && source < target) return undefined;
  return `Links were read from column ${nameOf(source, headings)} to ${nameOf(target, headings)}.`;
}

function remarkOnUnused(
  columns: Columns,
  headings: readonly string[],
  body: readonly Row[],
  known: boolean,
): string | undefined {
  // Under a known header, a column is worth a word only if it may be the weight under another name.
  const mayBeWeight = (column: number): boolean =>
    columns.weight === undefined && headings.length <= 6 && columnOf(body, column).every(isNumeric);
  const unused = unusedColumns(columns, headings, body).filter((column) => !known || mayBeWeight(column));
  if (unused.length === 0) return undefined;
  const all = unused.map((column) => nameOf(column, headings));
  const names = listed(all, "and", 6);
  return `${unused.length > 1 ? `Columns ${names} were` : `Column ${names} was`} left unused.`;
}

function remarkOnWeight(
  { weight }: Columns,
  headings: readonly string[],
  body: readonly Row[],
): string | undefined {
  if (weight === undefined || weight === findColumn(headings, "weight")) return undefined;
  const taken = `Column ${nameOf(weight, headings)} was taken as the weight`;
  if (columnOf(body, weight).every((cell) => /^\d{9,13}$/.test(cell)))
    return `${taken}, though it may hold times.`;
  if (/status|code/i.test(headings[weight] ?? "")) return `${taken}, though it may hold codes.`;
  return headings.length > 0 ? `${taken}.` : undefined;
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
export function holdsWeights(body: readonly Row[], column: number): boolean {
  const cells = columnOf(body, column);
  const weights = cells.filter(
    (cell) => isNumeric(cell) || /^\{.*\}$|^[+-]?(?:inf(?:inity)?|nan)$/i.test(cell),
  );
  return cells.length > 0 && weights.length * 2 >= cells.length;
}
