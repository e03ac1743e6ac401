// Round ticks for an axis, and where its values fall.
import { formatCount } from "../../../graph/words";
import { formatScientific } from "../../../picture/numbers";

export interface Axis {
  readonly domain: [number, number];
  readonly ticks: number[];
  readonly log?: boolean;
}

function roundStride(span: number, count: number): number {
  const rough = span / Math.max(1, count);
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => factor * power >= rough * (1 - 1e-9)) ?? 10);
}

const multiples = (stride: number, upTo: number): number[] =>
  Array.from({ length: Math.floor(upTo / stride + 1e-9) + 1 }, (_, index) =>
    Number((index * stride).toPrecision(12)),
  );

/** From 0, or a little short of `least`, to a little past `most`. */
export function linearAxis(most: number, tickCount: number, least = 0): Axis {
  const margin = 0.04 * (most - least);
  const [bottom, top] = most > 0 && most < Infinity ? [Math.max(0, least - margin), most + margin] : [0, 1];
  const stride = roundStride(top - bottom, tickCount);
  const first = Math.ceil(bottom / stride) * stride;
  const ticks = multiples(stride, top - first).map((tick) => Number((first + tick).toPrecision(12)));
  return { domain: [bottom, top], ticks };
}

/** From 0 to exactly `last`, which gets a tick of its own. */
export function spanAxis(last: number, tickCount: number, whole: boolean): Axis {
  const end = last || 1;
  const stride = Math.max(whole ? 1 : 0, roundStride(end, tickCount));
  return {
    domain: [0, end],
    ticks: [...multiples(stride, end).filter((tick) => end - tick > 0.6 * stride), end],
  };
}

export function logAxis(least: number, most: number, tickCount: number): Axis {
  const top = Math.ceil(Math.log10(most) - 1e-9);
  const bottom = Math.min(top - 1, Math.floor(Math.log10(least)));
  const stride = Math.ceil((top - bottom) / Math.max(1, tickCount));
  const power = (exponent: number): number => Number(`1e${exponent}`);
  return {
    domain: [power(bottom), power(top)],
    ticks: multiples(stride, top - bottom)
      .map((down) => power(top - down))
      .reverse(),
    log: true,
  };
}

/** From 0 at the axis's start to 1 at its end. */
export function partAlong({ domain: [from, to], log }: Axis, value: number): number {
  return log ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
}

export const formatTick = (value: number): string =>
  value !== 0 && (value < 1e-3 || value >= 1e5)
    ? formatScientific(value)
    : formatCount(Number(value.toFixed(4)));

/** Places as near to `wanted` as they can be while `gap` apart and within the bounds. `wanted` is ascending. */
export function spreadOut(wanted: readonly number[], gap: number, least: number, most: number): number[] {
  const places: number[] = [];
  for (const place of wanted) places.push(Math.max(place, (places.at(-1) ?? least - gap) + gap));
  for (let index = places.length - 1; index >= 0; index--) {
    places[index] = Math.min(places[index], (places[index + 1] ?? most + gap) - gap);
  }
  return places;
}
