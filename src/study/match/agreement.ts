// How well one vector of ranks, times one factor, gives the pasted values.
import { bitsOf } from "./bits";
import type { NumbersReading } from "./readings";

export interface Agreement {
  /** "all" to the digits pasted; "slip" for all but one; "near" within `error`. */
  readonly kind: "all" | "slip" | "near";
  /** What the agreement earns, less what its kind costs. */
  readonly bits: number;
  /** The largest difference, a slip aside. */
  readonly error: number;
  /** Whether some digits were cut off rather than rounded. */
  readonly isCut: boolean;
  /** The place of the slip among the targets. */
  readonly slip?: number;
}

export interface Trial {
  readonly reading: NumbersReading;
  /** For each target, at scale 1. */
  readonly ranks: Float64Array;
  readonly factor: number;
  /** Whether the factor was taken from the values, which uses one of them up. */
  readonly isFitted: boolean;
  /** How far off a value may be in a "near" agreement. */
  readonly reach: number;
}

/** A difference of this part of the largest value is the doing of a program's arithmetic. */
export const SINGLE_PRECISION = 3e-6;

const COSTS = { cut: 3, cutAndRounded: 4, droppedDigit: 2, slip: 4, near: 5 };
/** Books choose examples that come out even, and a total that is off betrays a slip. */
const BONUSES = { exact: 3, totalIsOff: 3 };

/** Undefined where two or more values are out of reach. */
export function agreementOf(trial: Trial): Agreement | undefined {
  const { reading, ranks, factor, reach } = trial;
  const { targets } = reading;
  let misses = 0;
  let error = 0;
  for (let at = 0; at < targets.length; at++) {
    const { value, looseHalf } = targets[at];
    const over = ranks[at] * factor - value;
    error = Math.max(error, Math.abs(over));
    if (over < -looseHalf || over > 2 * looseHalf) misses++;
    if (misses > 1 && error > reach) return undefined;
  }
  const found = [
    ...(misses > 1
      ? []
      : [toTheDigits(trial, "rounded"), toTheDigits(trial, "cut"), toTheDigits(trial, "either")]),
    misses > 0 && error <= reach ? within(trial, error) : undefined,
  ];
  return found.reduce((best, next) => (next && (!best || next.bits > best.bits) ? next : best), undefined);
}

function toTheDigits(trial: Trial, ending: "rounded" | "cut" | "either"): Agreement | undefined {
  const { reading, ranks, factor, isFitted } = trial;
  const { targets, largest, isNormalised } = reading;
  const exactly = 1e-9 * largest;
  const agrees = (over: number, half: number): boolean =>
    over >= (ending === "cut" ? -exactly : -half) &&
    over < (ending === "rounded" ? half : 2 * half - Math.min(exactly, half));

  let [bits, most, error, total] = [0, 0, 0, 0];
  let slip: number | undefined;
  for (const [at, target] of targets.entries()) {
    const over = ranks[at] * factor - target.value;
    total += ranks[at] * factor;
    if (!agrees(over, target.looseHalf)) {
      if (slip !== undefined || targets.length < 3) return undefined;
      slip = at;
      continue;
    }
    // A fitted factor can make any short value come out even.
    const isExact =
      Math.abs(over) <= exactly &&
      (!isFitted || largest === 1 || Number.isInteger(target.value)) &&
      !target.isRepeat &&
      target.value > 0;
    const earned = agrees(over, target.half)
      ? target.bits + (isExact ? BONUSES.exact : 0) - (ending === "either" ? Math.log2(1.5) : 0)
      : bitsOf(target, target.looseHalf) - COSTS.droppedDigit;
    [bits, most, error] = [bits + earned, Math.max(most, earned), Math.max(error, Math.abs(over))];
  }
  bits -= { rounded: 0, cut: COSTS.cut, either: COSTS.cutAndRounded }[ending];
  const isCut = ending !== "rounded";
  if (slip === undefined)
    return { kind: "all", bits: bits - (isFitted || isNormalised ? most : 0), error, isCut };

  // A slip in a late digit is likelier than a wild value.
  const off = Math.abs(ranks[slip] * factor - targets[slip].value);
  if (off <= SINGLE_PRECISION * largest) return undefined;
  bits +=
    Math.max(0, Math.min(targets[slip].bits, bitsOf(targets[slip], off)) - 3) -
    COSTS.slip -
    Math.log2(targets.length);
  if (isFitted || isNormalised) bits -= most;
  else if ([1, 100, targets.length].some((round) => Math.abs(total - round) < 1e-9 * round))
    bits += BONUSES.totalIsOff;
  return { kind: "slip", bits, error, isCut, slip };
}

function within({ reading, isFitted }: Trial, error: number): Agreement {
  const earned = reading.targets.map((target) =>
    // Being a last digit or two off is weaker evidence than its size suggests: the digits hide the rest.
    Math.min(target.bits, bitsOf(target, error + 2 * target.half)),
  );
  const spent = isFitted || reading.isNormalised ? earned.reduce((a, b) => Math.max(a, b)) : 0;
  return { kind: "near", bits: earned.reduce((a, b) => a + b) - spent - COSTS.near, error, isCut: false };
}
