// Weighs each vector of ranks as an explanation of the pasted values, and keeps the best.
import type { Model } from "../../rank/model";
import type { Settings } from "../../rank/settings";
import { agreementOf, SINGLE_PRECISION, type Agreement } from "./agreement";
import type { Candidate } from "./candidates";
import { stepCost } from "./conventions";
import { scalingsFor, type Scaling } from "./factors";
import type { NumbersReading } from "./readings";

export type MatchVerdict = "match" | "doubtful" | "near" | "slip" | "none";

export interface Fit extends Agreement {
  readonly verdict: MatchVerdict;
  /** The bits that the agreement earns, less all that it assumes. */
  readonly score: number;
  readonly model: Model;
  /** Undefined for the limit. */
  readonly step?: number;
  readonly reading: NumbersReading;
  readonly scaling: Scaling;
  /** Of every node, at scale 1. */
  readonly ranks: Float64Array;
  readonly factor: number;
}

/** Chance would give this score about once in a hundred searches. */
export const SURE = 7;
const LEAST_SCORES = { doubtful: -3, slip: 4, near: 1, none: -5 };
/** Settings that cost no more are plain. */
export const PLAIN = 8;
/** Differences, as parts of the largest value: of sampling, and of what is still worth showing. */
const REACH = { near: 0.06, nearest: 0.08 };
/** A rival that is this many bits behind the best is not worth listing. */
export const RIVALRY = 4;

export class Judge {
  /** No candidate that costs more can matter any longer. */
  mostCost: number;
  /** The finest difference that the digits can show, at scale 1, and how many digits they are. */
  readonly finest: number;
  readonly digits: number;

  /** The best for each limit, scale and verdict. */
  private readonly kept = new Map<string, Fit>();
  private readonly trials: {
    reading: NumbersReading;
    scalings: Scaling[];
    picked: Float64Array;
    unit: number;
  }[];
  private readonly mostBits: number;

  constructor(
    readonly readings: readonly NumbersReading[],
    nodeCount: number,
    scale: Settings["scale"],
  ) {
    this.trials = readings.map((reading) => ({
      reading,
      scalings: scalingsFor(reading, nodeCount, scale),
      picked: new Float64Array(reading.targets.length),
      unit: 2 * reading.targets.reduce((least, { half }) => Math.min(least, half), Infinity),
    }));
    this.finest = Math.min(
      ...this.trials.map(({ reading, unit }) => unit / Math.max(1, reading.total, nodeCount)),
    );
    this.digits = -Math.log10(this.finest * nodeCount);
    this.mostBits = Math.max(...readings.map(bitsToEarn));
    this.mostCost = Math.max(PLAIN + 4, this.mostBits + RIVALRY);
  }

  /** Best first, and those with the verdict "none" last. */
  get fits(): Fit[] {
    const isNone = ({ verdict }: Fit): number => Number(verdict === "none");
    return [...this.kept.values()].sort((a, b) => isNone(a) - isNone(b) || b.score - a.score);
  }

  hold(candidate: Candidate, ranks: Float64Array, step?: number): void {
    const { model } = candidate;
    const runCost = candidate.cost + (step === undefined ? 0 : stepCost(step));
    const sources =
      model.settings.teleport === "" ? 0 : model.teleport.reduce((count, part) => count + Math.sign(part), 0);
    for (const { reading, scalings, picked, unit } of this.trials) {
      if (runCost + reading.cost > this.mostCost) continue;
      const { nodes, largest } = reading;
      if (nodes) for (let at = 0; at < nodes.length; at++) picked[at] = ranks[nodes[at]];
      else picked.set(ranks);
      if (!nodes) picked.sort();

      for (const scaling of scalings) {
        const factor = scaling.factor(picked, ranks, sources);
        if (!(factor > 0 && factor < 1e9 * largest)) continue;
        const isPlain = candidate.cost + scaling.cost <= PLAIN;
        // A step that is worked by hand is rounded along the way, but a step is never sampled.
        const loosely = step === undefined ? REACH.nearest * largest : 2 * unit;
        const reach = Math.max(SINGLE_PRECISION * largest, isPlain ? loosely : 0);
        const agreement = agreementOf({
          reading,
          ranks: picked,
          factor,
          isFitted: scaling.isFitted === true,
          reach,
        });
        if (!agreement) continue;
        const cost = runCost + reading.cost + scaling.cost;
        // Loose agreement tells settings apart so little that the usual ones deserve more favour.
        const score = agreement.bits - cost - (agreement.kind === "near" ? candidate.cost / 2 : 0);
        const verdict = verdictOf(agreement, score, cost, largest);
        if (verdict === "none" && (cost > PLAIN || scaling.isFitted || score < LEAST_SCORES.none)) continue;
        const key = `${candidate.problem} ${scaling.scale} ${verdict}`;
        if (score <= (this.kept.get(key)?.score ?? -Infinity)) continue;
        this.kept.set(key, {
          ...agreement,
          verdict,
          score,
          model,
          step,
          reading,
          scaling,
          factor,
          ranks: ranks.slice(),
        });
        if (verdict !== "none")
          this.mostCost = Math.min(this.mostCost, Math.max(PLAIN, this.mostBits - score + RIVALRY));
      }
    }
  }
}

/** The most that agreeing with all of a reading can earn, values that come out even aside. */
function bitsToEarn({ targets, isNormalised, cost }: NumbersReading): number {
  const bits = targets.map((target) => target.bits);
  return bits.reduce((a, b) => a + b) - (isNormalised ? bits.reduce((a, b) => Math.max(a, b)) : 0) - cost;
}

function verdictOf({ kind, error }: Agreement, score: number, cost: number, largest: number): MatchVerdict {
  if (kind === "all" || (kind === "near" && error <= SINGLE_PRECISION * largest)) {
    if (score >= SURE) return "match";
    return score >= LEAST_SCORES.doubtful || cost <= PLAIN ? "doubtful" : "none";
  }
  return score >= LEAST_SCORES[kind] && (kind === "slip" || error <= REACH.near * largest) ? kind : "none";
}
