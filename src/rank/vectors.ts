import type { Settings } from "./settings";

/** A run whose total, at scale 1, passes this has diverged. */
export const DIVERGED_TOTAL = 1e12;

/** Shares and ranks are held below this, so that no sum of them reaches infinity and then NaN. */
export const CEILING = 1e290;

/** A fraction whose denominator is 0 counts as 0. */
export const fraction = (top: number, bottom: number): number => (bottom === 0 ? 0 : top / bottom);

export function sum(values: Float64Array): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at];
  return total;
}

export function sumAt(values: Float64Array, places: Int32Array): number {
  let total = 0;
  for (let at = 0; at < places.length; at++) total += values[places[at]];
  return total;
}

export function largest(values: Float64Array): number {
  let most = 0;
  for (let at = 0; at < values.length; at++) if (values[at] > most) most = values[at];
  return most;
}

export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let at = 0; at < a.length; at++) total += a[at] * b[at];
  return total;
}

/** In place. */
export function divide(values: Float64Array, divisor: number): Float64Array {
  for (let at = 0; at < values.length; at++) values[at] = fraction(values[at], divisor);
  return values;
}

/** Scales to total 1, in place. */
export const normalise = (values: Float64Array): Float64Array => divide(values, sum(values));

/** values += factor · other, in place. */
export function addScaled(values: Float64Array, factor: number, other: Float64Array): Float64Array {
  for (let at = 0; at < values.length; at++) values[at] += factor * other[at];
  return values;
}

export const DISTANCES: Record<Settings["norm"], (a: Float64Array, b: Float64Array) => number> = {
  l1(a, b) {
    let total = 0;
    for (let at = 0; at < a.length; at++) total += Math.abs(a[at] - b[at]);
    return total;
  },
  l2(a, b) {
    let squares = 0;
    for (let at = 0; at < a.length; at++) squares += (a[at] - b[at]) * (a[at] - b[at]);
    return Math.min(Math.sqrt(squares), CEILING);
  },
  max(a, b) {
    let most = 0;
    for (let at = 0; at < a.length; at++) most = Math.max(most, Math.abs(a[at] - b[at]));
    return most;
  },
};
