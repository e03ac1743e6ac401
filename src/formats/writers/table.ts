// A table of text and numbers, to paste into a spreadsheet, a note or a paper.
import { writeCsv } from "../text/csv";
import { latexNumbers, latexText } from "./latex";

/** A fraction is written as "7/24" or "1". */
export type NumberCell = number | { readonly fraction: string };

/** A string is text, whatever it holds. */
export type Cell = string | NumberCell;

export interface CopiedTable {
  readonly header: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
  /** For numbers that are not whole; without it, every digit is written. */
  readonly decimals?: number;
}

export const TABLE_FORMATS = {
  csv: { label: "CSV", write: csvTable },
  markdown: { label: "Markdown", write: markdownTable },
  latex: { label: "LaTeX", write: latexTable },
} as const satisfies Record<string, { label: string; write: (table: CopiedTable) => string }>;

export type TableFormat = keyof typeof TABLE_FORMATS;

export const writeTable = (table: CopiedTable, format: TableFormat): string =>
  TABLE_FORMATS[format].write(table);

/** A value too small for the decimals keeps its digits, so that it never reads as 0. */
function writeDecimal(value: number, decimals?: number): string {
  if (decimals === undefined || Number.isInteger(value)) return String(value);
  const fixed = value.toFixed(decimals);
  return Number(fixed) === 0 ? value.toExponential(2) : fixed;
}

export const writeNumber = (cell: NumberCell, decimals?: number): string =>
  typeof cell === "number" ? writeDecimal(cell, decimals) : cell.fraction;

export const markdownText = (text: string): string =>
  text.replace(/[\\`*_[\]<>|~&$]/g, "\\$&").replace(/[\r\n]+/g, " ");

const holdsText = ({ rows }: CopiedTable, column: number): boolean =>
  rows.some((row) => typeof row[column] === "string");

function csvTable({ header, rows, decimals }: CopiedTable): string {
  const write = (cell: Cell): string | number => {
    if (typeof cell === "string") return cell;
    if (typeof cell === "number") return Number(writeDecimal(cell, decimals));
    // A spreadsheet reads a bare 7/24 as a date, and a mixed number as the fraction that it is.
    const [top, bottom] = cell.fraction.split("/").map(BigInt);
    return bottom === undefined ? cell.fraction : `${top / bottom} ${top % bottom}/${bottom}`;
  };
  return writeCsv([header, ...rows.map((row) => row.map(write))]);
}

function markdownTable(table: CopiedTable): string {
  const write = (cell: Cell): string =>
    typeof cell === "string" ? markdownText(cell) : writeNumber(cell, table.decimals);
  const rule = table.header.map((_, column) => (holdsText(table, column) ? "---" : "---:"));
  const lines = [table.header.map(write), rule, ...table.rows.map((row) => row.map(write))];
  return lines.map((cells) => `| ${cells.join(" | ")} |\n`).join("");
}

function latexTable(table: CopiedTable): string {
  const write = (cell: Cell): string =>
    typeof cell === "string" ? latexText(cell) : `$${latexNumbers(writeNumber(cell, table.decimals))}$`;
  const line = (cells: readonly Cell[]): string => `  ${cells.map(write).join(" & ")} \\\\\n`;
  const columns = table.header.map((_, column) => (holdsText(table, column) ? "l" : "r")).join("");
  return `\\begin{tabular}{${columns}}\n${line(table.header)}  \\hline\n${table.rows.map(line).join("")}\\end{tabular}\n`;
}
