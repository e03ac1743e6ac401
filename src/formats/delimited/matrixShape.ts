import { isNumeric, isWhole, parseCellNumber } from "../numbers";
import type { ReadOptions } from "../options";
import { findKnownHeader } from "./header";
import type { Remark } from "./layout";
import { Rows } from "./rows";
import { countsUp, type Sample } from "./sample";

/** Where a matrix has its names. */
export interface MatrixShape {
  readonly top: boolean;
  readonly side: boolean;
  /** Whether the top row has a cell above the names at the side. */
  readonly corner: boolean;
}

type Cells = readonly string[];

/** The value of a cell of a matrix; undefined if it has none. */
export function entryValue(cell: string): number | undefined {
  if (/^(?:|[-–—.·]|false)$/i.test(cell)) return 0;
  return /^true$/i.test(cell) ? 1 : parseCellNumber(cell);
}

/** A stray word does not make a matrix something else: it is a fault to report. */
function mostlyEntries(rows: readonly Cells[]): boolean {
  const cells = rows.slice(0, 50).flatMap((row) => row.slice(0, 50));
  return cells.filter((cell) => entryValue(cell) === undefined).length <= cells.length / 8;
}

/** Of a small square of numbers: whether it is more like a matrix than like links between numbered nodes. */
export function looksLikeMatrix(rows: readonly Cells[]): boolean {
  if (rows.length > 4 || rows.some((row) => !isWhole(row[0] ?? "") || !isWhole(row[1] ?? ""))) return true;
  const values = rows.map((row) => row.map(entryValue));
  if (rows.length === 4 && values.some((row) => row.includes(0)) && !values.every((row) => row[2] && row[3]))
    return true;
  return (
    values.every((row, at) => !row[at]) ||
    values.flat().every((value) => value === 0 || value === 1) ||
    (rows.length === 4 && values.flat().every((value = 0) => value < 1000))
  );
}

function countRows(text: string, sample: Sample, most: number): number {
  if (!sample.partial || sample.rows.length > most) return sample.rows.length;
  const rows = new Rows(text, sample.separator);
  let count = 0;
  while (count <= most && rows.next()) count++;
  return count;
}

/** The shape in which the rows after the titles are a matrix, if there is one. */
export function fitMatrix(
  text: string,
  sample: Sample,
  { titles, margin }: { titles: number; margin: number },
  { format, header }: ReadOptions,
): { shape: MatrixShape; remarks: Remark[] } | undefined {
  const written = sample.rows.slice(titles);
  const rows = written.map((row) => row.cells.slice(margin));
  const [first, ...rest] = rows;
  const widest = Math.max(...rows.map((row) => row.length));
  const sides = rest.map((row) => row[0]);
  const inner = rest.map((row) => row.slice(1));
  const sure = (shape: MatrixShape): { shape: MatrixShape; remarks: Remark[] } => ({ shape, remarks: [] });

  if (header !== false && rest.length > 0 && mostlyEntries(inner)) {
    const corner = first[0] === "" || !sides.includes(first[0]) || first.indexOf(first[0], 1) > 0;
    const tops = new Set(first.slice(corner ? 1 : 0));
    const sameNames =
      new Set(sides).size === sides.length &&
      sides.every((name) => tops.has(name)) &&
      widest <= tops.size + 1;
    const named =
      first[0] === "" ||
      !sides.some(isNumeric) ||
      (tops.size > 2 &&
        sides.every((name, at) => name === first[at + Number(corner)]) &&
        rest.every((row) => row.length === tops.size + 1) &&
        (!corner || !isNumeric(first[0])));
    const whole = sample.partial || tops.size === sides.length;
    if (sameNames && named && (first[0] === "" || (whole && tops.size > 1) || (tops.size > 2 && widest > 3)))
      return sure({ top: true, side: true, corner });
  }
  if (!format && findKnownHeader(written.slice(0, 1)) === 0) return undefined;

  const height = countRows(text, sample, widest + titles + 2) - titles;
  const regular = (from: number): boolean =>
    written.slice(from).every((row) => row.width === written[from].width);
  const words = (cells: Cells): boolean =>
    cells.every((cell) => entryValue(cell) === undefined) && new Set(cells).size === cells.length;
  /** Whether rows of this many entries have room for `size`, and hold nothing beyond it. */
  const spans = (from: number, size: number): boolean =>
    regular(from) && widest <= size && written[from].width - margin >= size && size > 1;

  const candidates: [MatrixShape, boolean, readonly Cells[]][] = [
    [
      { top: true, side: true, corner: true },
      height > 2 && first[0] === "" && words(first.slice(1)) && first.length === height,
      inner,
    ],
    [
      { top: true, side: true, corner: false },
      height > 2 && words(first) && first.length === height - 1 && spans(1, height),
      inner,
    ],
    [
      { top: true, side: false, corner: false },
      height > 2 && (header || words(first)) && first.length === height - 1 && spans(1, height - 1),
      rest,
    ],
    [
      { top: false, side: true, corner: false },
      height > 1 && words(rows.map((row) => row[0])) && spans(0, height + 1),
      rows.map((row) => row.slice(1)),
    ],
    [{ top: false, side: false, corner: false }, spans(0, height), rows],
  ];
  for (const [shape, fits, entries] of candidates) {
    if (!fits || (header !== undefined && header !== shape.top) || !mostlyEntries(entries)) continue;
    if (format || entries.length > 4) return sure(shape);
    if (!looksLikeMatrix(entries)) continue;
    const obvious = entries.length === 4 && entries.flat().filter((cell) => !entryValue(cell)).length > 4;
    const size = entries.length;
    const sentence = `This ${size}×${size} table of numbers was read as a matrix, not as an edge list.`;
    return { shape, remarks: obvious ? [] : [{ sentence, doubtful: true }] };
  }

  // Rows and columns with names of their own, such as people and events.
  if (
    header !== false &&
    first[0] === "" &&
    rest.length > 0 &&
    words(first.slice(1)) &&
    mostlyEntries(inner) &&
    !countsUp(sides) &&
    words(sides)
  )
    return sure({ top: true, side: true, corner: true });
  // Not square, but no edge list either: the reader will say what is wrong with it.
  const repeatsEntries =
    widest > 3 && rows.length > 1 && rows.every((row) => row.length > 3) && mostlyEntries(rows);
  if (repeatsEntries && !header && rows.every((row) => row.every((cell) => (entryValue(cell) ?? 2) <= 1)))
    return sure({ top: false, side: false, corner: false });
  return undefined;
}
