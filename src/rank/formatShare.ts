// Numbers as a person would write them on paper, where halves round up.
import { simpleFraction } from "../graph/notation";

/** 0.56875 is held as 0.568749999…, and a computed half may fall a little further short. */
const nudged = (value: number, digits: number): number => (digits < 13 ? value * (1 + 1e-14) : value);

/** `toFixed`, with halves rounded up. */
export const toPlaces = (value: number, places: number): string =>
  nudged(value, places + Math.log10(Math.abs(value))).toFixed(places);

/** `toPrecision`, with halves rounded up. */
export const toDigits = (value: number, digits: number): string => nudged(value, digits).toPrecision(digits);

/** `toExponential`, with halves rounded up and no plus sign. */
export const toScientific = (value: number, digits: number): string =>
  nudged(value, digits)
    .toExponential(digits - 1)
    .replace("e+", "e");

function asFraction(value: number, largest?: number): string | undefined {
  const simple = Math.abs(value) < 1e6 ? simpleFraction(value, largest) : undefined;
  return simple && (simple[1] === 1 ? String(simple[0]) : simple.join("/"));
}

function asDecimal(value: number, digits: number): string {
  const rounded = Number(toDigits(value, digits));
  if (rounded === 0) return "0";
  if (Math.abs(rounded) >= 1e6 || Math.abs(rounded) < 1e-4) return toScientific(value, digits);
  // Trailing zeros stay, so that 0.99996 does not pass for exactly 1.
  const isExact = Math.abs(rounded - value) <= 1e-13 * Math.abs(value);
  return isExact || Math.abs(rounded) >= 1000 ? String(rounded) : toDigits(value, digits);
}

/** A share or a weight: a simple fraction, or else three significant digits. */
export const formatShare = (value: number): string => asFraction(value) ?? asDecimal(value, 3);

/**
 * How to write the numbers of one table or sum: as fractions if every one of `values` has a denominator up to
 * `largest`, and otherwise all as decimals of `digits` significant digits.
 */
export function formatAlike(
  values: Iterable<number>,
  { largest = 99, digits = 3 } = {},
): (value: number) => string {
  const allSimple = [...values].every((value) => asFraction(value, largest) !== undefined);
  return (value) => (allSimple ? asFraction(value, largest) : undefined) ?? asDecimal(value, digits);
}
