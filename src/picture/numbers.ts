// Numbers as the page writes them: never NaN, -0.000, or 0.0000 for a rank that is merely small.
import { toDigits, toPlaces, toScientific } from "../rank/formatShare";

const MINUS = "−";

export const formatScientific = (value: number, digits = 2): string =>
  toScientific(value, digits).replace(/\.0+e/, "e");

/** With `decimals` places, or in scientific notation where those would hide the value or run on. */
export function formatRank(value: number, decimals = 4): string {
  const size = Math.abs(value);
  if (size === 0) return "0";
  if (!Number.isFinite(size)) return "∞";
  if (size >= 1e5 || size < 10 ** (1 - decimals)) return formatScientific(value, 3);
  return toPlaces(value, size >= 100 ? Math.min(decimals, 2) : decimals);
}

/** A term of a sum keeps the sum's places for as long as they show anything of it. */
export const formatTerm = (value: number, decimals: number): string =>
  value >= 10 ** -decimals && value < 1 ? toPlaces(value, decimals) : formatRank(value, decimals);

/** Signed. A change of less than rounding noise is none. */
export function formatChange(value: number, decimals = 3): string {
  const size = Math.abs(value);
  if (size < 1e-15) return "0";
  const text =
    size < 10 ** -decimals || size >= 1e3
      ? formatScientific(size, 1)
      : toPlaces(size, size >= 10 ? 1 : decimals);
  return (value < 0 ? MINUS : "+") + text;
}

/** Two significant digits: "0.35", "1.2e-7". */
export const formatRoughly = (value: number): string =>
  value === 0 || (value >= 1e-3 && value < 1e4)
    ? String(Number(toDigits(value, 2)))
    : formatScientific(value);

/** Places enough to tell the leading values apart: four for a classroom graph, more for a big one. `values` is best first. */
export function decimalsFor(values: readonly number[]): number {
  // What is left of a rank that drains away is written in scientific notation, and sets no places.
  const negligible = Math.max(1e-7, values[0] * 1e-4);
  const least = Math.max(
    4,
    Math.min(9, 2 - Math.floor(Math.log10(values.findLast((value) => value > negligible) ?? 1))),
  );
  const differ = (decimals: number): boolean =>
    values.every((value, row) => {
      const gap = row === 0 ? 0 : values[row - 1] - value;
      return gap < 10 ** -(least + 1) || toPlaces(value, decimals) !== toPlaces(values[row - 1], decimals);
    });
  return differ(least) ? least : least + 1;
}

export const formatPercent = (part: number): string => `${Number(toDigits(part * 100, 4))}%`;

/** A figure that may be negative, such as a correlation. One that rounds to 0 has no sign. */
export const formatSigned = (value: number, places: number): string =>
  toPlaces(value, places)
    .replace(/^-(?=[0.]*$)/, "")
    .replace("-", MINUS);
