import { parseNumber } from "../../graph/notation";

const LONGEST_NUMBER = 400;
const FRACTION = /^(?:[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+[⁄/][₀-₉]+)$/;
const GROUPED_BY_COMMAS = /^[+-]?\d{1,3}(?:(?:,\d{3})+\.\d*|(?:,\d{3}){2,})$/;
const GROUPED_BY_OTHERS = /^[+-]?\d{1,3}(?:(?:\.\d{3})+,\d*|(?:\.\d{3}){2,}|(?:[\s'’]\d{3})+(?:[.,]\d*)?)$/;

/** A number in a form that `parseNumber` reads: without grouping, and with a decimal point for a decimal comma. */
function plainNumeral(text: string): string {
  // ½ and ¹⁄₂ become 1/2.
  const numeral = (FRACTION.test(text) ? text.normalize("NFKC") : text)
    .replace(/[⁄∕]/, "/")
    .replace("−", "-");
  if (GROUPED_BY_COMMAS.test(numeral)) return numeral.replaceAll(",", "");
  if (GROUPED_BY_OTHERS.test(numeral))
    return numeral
      .replace(/[\s'’.](?=\d{3}(?!\d))/g, (mark) => (mark === "." && /[\s'’]/.test(numeral) ? mark : ""))
      .replace(",", ".");
  return numeral.replace(",", ".");
}

/** A number as a spreadsheet or a person writes it: `1.5`, `1,5`, `3/2`, `150%`, `1,234.5`. */
export function parseCellNumber(cell: string): number | undefined {
  if (cell.length > LONGEST_NUMBER) return undefined;
  if (/^\d+(?:\.\d+)?$/.test(cell)) return Number(cell);
  const text = cell.trim();
  if (/^\d+ ?[¼-¾⅐-⅞]$/.test(text)) return parseInt(text) + (parseCellNumber(text.slice(-1)) ?? 0);
  if (!text.endsWith("%")) return parseNumber(plainNumeral(text));
  const percent = parseNumber(plainNumeral(text.slice(0, -1).trim()));
  return percent === undefined ? undefined : percent / 100;
}

export const isNumeric = (cell: string): boolean => parseCellNumber(cell) !== undefined;

export const isWhole = (cell: string): boolean => /^\d+$/.test(cell);
