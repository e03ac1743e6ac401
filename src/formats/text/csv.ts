// CSV as spreadsheets open it.
import { quoted } from "../../graph/notation";

const FORMULA = /^'*[=+\-@\t\r]/;
/** Besides CSV's own marks, those that a reader may take for a separator, an arrow or a comment. */
const NEEDS_QUOTES = /[",;|\t\r\n>→↔{]|^[\s#%'[<*/`]|\s$/;

/** An apostrophe keeps a spreadsheet from running text as a formula. */
const guardFormula = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

export const unguardFormula = (cell: string): string =>
  cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;

function writeCell(cell: string | number): string {
  if (typeof cell === "number") return String(cell);
  const text = guardFormula(cell);
  return NEEDS_QUOTES.test(text) ? quoted(text) : text;
}

/** With a byte-order mark, by which Excel knows UTF-8, and CRLF. */
export function writeCsv(rows: Iterable<readonly (string | number)[]>): string {
  return `\ufeff${Array.from(rows, (row) => `${row.map(writeCell).join(",")}\r\n`).join("")}`;
}
