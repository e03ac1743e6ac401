// What may be claimed of an agreement. A false cause is worse than none, so each claim has its own test.
import { SINGLE_PRECISION, type Agreement } from "./agreement";
import type { Candidate } from "./candidates";
import { dampingCost, decimalsOf, ROUND_COST } from "./conventions";
import type { Scaling } from "./factors";
import type { NumbersReading } from "./readings";

export type MatchVerdict = "match" | "mistake" | "doubtful" | "near" | "slip" | "none";

/** What keeps values from being those of the settings. */
export type Blur = "stopping" | "sampling" | "rounding";

export interface Weighing {
  readonly candidate: Candidate;
  /** Undefined for the limit. */
  readonly step?: number;
  readonly reading: NumbersReading;
  readonly scaling: Scaling;
  /** For each target, at scale 1. */
  readonly picked: Float64Array;
  readonly factor: number;
  readonly agreement: Agreement;
  /** Of all that is assumed. */
  readonly cost: number;
  readonly score: number;
  /** Whether the d is the one that the user gave. */
  readonly isGivenDamping: boolean;
}

export interface Ruling {
  readonly verdict: MatchVerdict;
  readonly blur?: Blur;
  /** The d is none that a person would choose, so it only stands for some other formula. */
  readonly isOddDamping?: boolean;
}

/** Chance would give this score about once in a hundred searches. */
export const SURE = 7;
/** Settings that cost no more are plain. */
export const PLAIN = 8;
const LEAST_SCORES = { exact: -3, doubtful: 0, slip: 4, near: 4 };
/** People copy and work out no more significant digits than this. */
const BY_HAND = 6;
const FEW_DIGITS = 4;
/** The loosest stopping rule in common use, and the size of the usual sample. */
const TOLERANCE = 1e-3;
const SAMPLES = 10_000;

export function ruleOn(weighing: Weighing): Ruling {
  const { agreement, reading, candidate, scaling, score, cost } = weighing;
  const { kind, error } = agreement;
  if (kind === "all" || (kind === "near" && error <= SINGLE_PRECISION * reading.largest)) {
    const isOddDamping = hasOddDamping(weighing);
    if (score >= SURE + exoticness(weighing) && !isOddDamping)
      return { verdict: candidate.mistake ? "mistake" : "match" };
    // A free factor on top of a mistake, or of very unusual settings, meets almost any short values.
    if (scaling.isArbitrary && (candidate.mistake || (candidate.cost > 2 * PLAIN && score < SURE)))
      return { verdict: "none" };
    // Simple fractions earn few bits, but a wrong formula seldom gives them.
    const least = reading.digits === 0 ? LEAST_SCORES.exact : LEAST_SCORES.doubtful;
    return { verdict: score >= least || cost <= PLAIN ? "doubtful" : "none", isOddDamping };
  }
  if (candidate.mistake || score < LEAST_SCORES[kind] || hasOddDamping(weighing)) return { verdict: "none" };
  if (kind === "slip") {
    // Another formula often keeps all values but one in proportion, and a free factor would hide that it moved them all.
    if (scaling.isFitted) return { verdict: "none" };
    const isPlain =
      candidate.cost + scaling.cost <= PLAIN + 3 && score >= LEAST_SCORES.slip + exoticness(weighing);
    return { verdict: isPlain && reading.digits <= BY_HAND ? "slip" : "none" };
  }
  const blur = blurOf(weighing);
  return { verdict: blur ? "near" : "none", blur };
}

/**
 * The values of a wrong formula are not scattered at random: they lie among those of the many unusual settings, and
 * so meet one of them more often than the bits say.
 */
const exoticness = ({ cost }: Weighing): number => Math.min(16, 1.5 * Math.max(0, cost - PLAIN));

/** A d that is not round was used only if the values fix it to one more place than it has. */
function hasOddDamping({ candidate, reading, isGivenDamping }: Weighing): boolean {
  const { d } = candidate.model.settings;
  if (isGivenDamping || dampingCost(d) <= ROUND_COST) return false;
  return decimalsOf(d) > 4 || reading.unit / reading.largest > 10 ** -(decimalsOf(d) + 1);
}

function blurOf({
  candidate,
  step,
  reading,
  scaling,
  picked,
  factor,
  score,
  isGivenDamping,
}: Weighing): Blur | undefined {
  if (scaling.isFitted) return undefined;
  const { d } = candidate.model.settings;
  const hasFewDigits = reading.digits <= FEW_DIGITS;
  if (step !== undefined)
    return hasFewDigits && step <= 10 && candidate.cost <= 5 && score >= SURE + 3 ? "rounding" : undefined;

  const gaps = reading.targets.map(({ value, half }, at) =>
    Math.max(0, Math.abs(picked[at] - value / factor) - half / factor),
  );
  // A step that changes the ranks by t leaves them within t·d/(1 − d) of the limit, and usually much nearer.
  const left = TOLERANCE * Math.min(4, Math.max(1, d / (1 - d)));
  const isStopped =
    gaps.reduce((a, b) => a + b) <= left && gaps.every((gap, at) => gap <= 0.03 * picked[at] + 1e-9);
  if (isStopped && score >= SURE) return "stopping";

  // Counts of visits add up exactly, where rounded ranks often do not.
  const addsUp =
    reading.targets.length === candidate.model.nodeCount && Math.abs(reading.total / factor - 1) < 1e-9;
  const isSample = hasFewDigits && addsUp && isGivenDamping && candidate.cost <= 1;
  const chiSquared = SAMPLES * gaps.reduce((sum, gap, at) => sum + (gap && gap ** 2 / picked[at]), 0);
  const freedom = gaps.length - 1;
  return isSample && chiSquared <= freedom + Math.sqrt(2 * freedom) ? "sampling" : undefined;
}
