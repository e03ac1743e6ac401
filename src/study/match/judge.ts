// Weighs each vector of ranks as an explanation of the pasted values, and keeps the best.
import type { Model } from "../../rank/model";
import type { Settings } from "../../rank/settings";
import { agreementOf, SINGLE_PRECISION, type Agreement } from "./agreement";
import type { Candidate, Mistaken } from "./candidates";
import { stepCost } from "./conventions";
import { scalingsFor, type Scaling } from "./factors";
import { proportionTest } from "./proportion";
import type { NumbersReading } from "./readings";
import { PLAIN, ruleOn, type Ruling } from "./verdict";

export interface Fit extends Agreement, Ruling {
  /** The bits that the agreement earns, less all that it assumes. */
  readonly score: number;
  readonly model: Model;
  readonly mistake?: Mistaken;
  /** Undefined for the limit. */
  readonly step?: number;
  readonly reading: NumbersReading;
  readonly scaling: Scaling;
  /** Of every node, at scale 1. */
  readonly ranks: Float64Array;
  readonly factor: number;
}

/** The least score, and the largest difference as a part of the largest value, of what is shown as the nearest. */
const NEAREST = { score: -5, reach: 0.08 };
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
    isInProportion: (picked: Float64Array) => boolean;
  }[];
  private readonly mostBits: number;

  constructor(
    readonly readings: readonly NumbersReading[],
    nodeCount: number,
    readonly current: Settings,
  ) {
    this.trials = readings.map((reading) => ({
      reading,
      scalings: scalingsFor(reading, nodeCount, current.scale),
      picked: new Float64Array(reading.targets.length),
      isInProportion: proportionTest(reading),
    }));
    this.finest = Math.min(
      ...this.trials.map(({ reading }) => reading.unit / Math.max(1, reading.total, nodeCount)),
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
    const { model, mistake } = candidate;
    const { d } = model.settings;
    const runCost = candidate.cost + (step === undefined ? 0 : stepCost(step));
    const mayBeLoose = step === undefined && !mistake && candidate.cost <= PLAIN;
    for (const { reading, scalings, picked, isInProportion } of this.trials) {
      if (runCost + reading.cost > this.mostCost) continue;
      const { nodes, largest, unit } = reading;
      if (nodes) for (let at = 0; at < nodes.length; at++) picked[at] = ranks[nodes[at]];
      else picked.set(ranks);
      if (!nodes) picked.sort();
      if (!mayBeLoose && !isInProportion(picked)) continue;
      const sources =
        model.settings.teleport === ""
          ? 0
          : model.teleport.reduce((count, part) => count + Math.sign(part), 0);
      const run = { sources, d };

      for (const scaling of scalings) {
        if (scaling.why === "damped" && (step !== undefined || mistake)) continue;
        const factor = scaling.factor(picked, ranks, run);
        if (!(factor > 0 && factor < 1e9 * largest)) continue;
        const isPlain = !mistake && candidate.cost + scaling.cost <= PLAIN;
        // A step that is worked by hand is rounded along the way, but a step is never sampled.
        const loosely = step === undefined ? NEAREST.reach * largest : 2 * unit;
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
        const isGivenDamping = d === this.current.d;
        const ruling = ruleOn({
          candidate,
          step,
          reading,
          scaling,
          picked,
          factor,
          agreement,
          cost,
          score,
          isGivenDamping,
        });
        const { verdict } = ruling;
        const isNearest = !mistake && agreement.kind === "near" && cost <= PLAIN && !scaling.isFitted;
        if (verdict === "none" && !(isNearest && score >= NEAREST.score)) continue;
        const key = `${candidate.problem} ${scaling.scale} ${verdict}`;
        if (score <= (this.kept.get(key)?.score ?? -Infinity)) continue;
        this.kept.set(key, {
          ...agreement,
          ...ruling,
          score,
          model,
          mistake,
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
