// What ranks at scale 1 may have been multiplied by before they were printed.
import type { Settings } from "../../rank/settings";
import { sum } from "../../rank/vectors";
import type { NumbersReading } from "./readings";

export interface Scaling {
  /** The setting that does the multiplying, or "1" where none does. */
  readonly scale: Settings["scale"];
  readonly why?: "percent" | "sources" | "length" | "total" | "damped" | "fitted";
  readonly cost: number;
  /** Whether the factor is taken from the values, which uses one of them up. */
  readonly isFitted?: boolean;
  /** Whether nothing in the values, such as their being whole, accounts for a fitted factor. */
  readonly isArbitrary?: boolean;
  /** `picked` holds the ranks of the reading's targets. */
  factor(picked: Float64Array, ranks: Float64Array, run: { sources: number; d: number }): number;
}

const fixed = (factor: number, cost: number, rest?: Partial<Scaling>): Scaling => ({
  scale: "1",
  cost,
  factor: () => factor,
  ...rest,
});

export function scalingsFor(
  reading: NumbersReading,
  nodeCount: number,
  current: Settings["scale"],
): Scaling[] {
  const { targets, largest, total, hasUnitLength } = reading;
  const power = 10 ** Math.round(Math.log10(total));
  const areWhole = targets.every(({ value }) => Number.isInteger(value));
  const isArbitrary = !hasUnitLength && !areWhole;
  const fitted = {
    scale: "1",
    why: hasUnitLength ? "length" : "fitted",
    isFitted: true,
    isArbitrary,
  } as const;
  const cost = isArbitrary ? 7 : 2;
  const toLargest: Scaling = {
    scale: "max",
    cost: largest === 1 || current === "max" ? 1 : 6,
    isFitted: largest === 1,
    factor: (_, ranks) => 1 / ranks.reduce((a, b) => Math.max(a, b)),
  };
  const toTotal: Scaling = { scale: "1", why: "total", cost: 3, factor: (_, ranks) => 1 / sum(ranks) };
  return [
    fixed(1, 0),
    fixed(nodeCount, 1, { scale: "n" }),
    { scale: "1", why: "sources", cost: 2, factor: (_, __, { sources }) => (sources > 1 ? sources : NaN) },
    // A jump of d·(1 − d), or of d, in place of 1 − d.
    { scale: "1", why: "damped", cost: 4, factor: (_, __, { d }) => (d < 1 ? d : NaN) },
    { scale: "1", why: "damped", cost: 5, factor: (_, __, { d }) => (d === 0.5 ? NaN : d / (1 - d)) },
    ...(reading.isNormalised && Math.abs(total - 1) < 0.04 ? [toTotal] : []),
    ...(largest === 1 || (largest < 1 && targets.length < nodeCount) ? [toLargest] : []),
    ...(largest > 1 ? [fixed(100, 2, { why: "percent" })] : []),
    ...(power > 1 && power !== 100 ? [fixed(power, 4, { why: "fitted" })] : []),
    ...(targets.length > 1
      ? [{ ...fitted, cost, factor: (picked: Float64Array) => fitFactor(reading, picked) }]
      : []),
  ];
}

/** The factor that gives every value, or all but one, if there is such a factor. */
function fitFactor({ targets, total }: NumbersReading, picked: Float64Array): number {
  // The two highest lower bounds and the two lowest upper bounds, so that one value can be left out.
  let [low, nextLow, high, nextHigh, ranked] = [0, 0, Infinity, Infinity, 0];
  for (let at = 0; at < targets.length; at++) {
    const { value, half } = targets[at];
    if (picked[at] === 0) continue;
    const [least, most] = [(value - half) / picked[at], (value + half) / picked[at]];
    nextLow = Math.max(nextLow, Math.min(low, least));
    nextHigh = Math.min(nextHigh, Math.max(high, most));
    low = Math.max(low, least);
    high = Math.min(high, most);
    ranked += picked[at];
  }
  if (low <= high) return total / ranked >= low && total / ranked <= high ? total / ranked : (low + high) / 2;
  if (nextLow <= high) return (nextLow + high) / 2;
  return low <= nextHigh ? (low + nextHigh) / 2 : total / ranked;
}
