// The distinct runs that the conventions give on one graph, cheapest first.
import { unlessRefused } from "../../graph/refusal";
import type { Graph } from "../../graph/graph";
import { isZeroStart } from "../../rank/mixVector";
import { buildModel, whyNot, type Model } from "../../rank/model";
import type { Settings } from "../../rank/settings";
import type { MistakeId } from "../mistakes/mistakes";
import type { WrongRule } from "../mistakes/wrongRule";
import { AS_JUMPS, type ConventionAxis, type Family } from "./conventions";
import type { CustomId } from "./customs";

export interface Mistaken {
  readonly id: MistakeId | CustomId;
  readonly rule: WrongRule;
  /** A program whose total drifts is often made to divide by it after each step. */
  readonly isRescaled: boolean;
}

export interface Convention {
  readonly settings: Settings;
  readonly cost: number;
}

export interface Candidate {
  readonly model: Model;
  readonly cost: number;
  /** The same for all candidates that differ only in d, the jumps, the solver and the start. */
  readonly flow: string;
  /** The same for all candidates that have the same limit. */
  readonly problem: string;
  /** If the run is not the model's own: `model` is then what was meant. */
  readonly mistake?: Mistaken;
}

const MOST_COST = 40;

export function* conventions(families: readonly Family[]): Generator<Convention> {
  for (let cost = 0; cost <= MOST_COST; cost++) {
    for (const family of families) {
      if (family.cost > cost) continue;
      for (const settings of departing(family.settings, family.axes, cost - family.cost))
        yield { settings, cost };
    }
  }
}

/** Every way of spending exactly `cost` on these axes. */
function* departing(
  settings: Settings,
  axes: readonly ConventionAxis[],
  cost: number,
  first = 0,
): Generator<Settings> {
  if (cost === 0) return yield settings;
  for (let at = first; at < axes.length; at++) {
    for (const [value, price] of axes[at].values) {
      if (price > cost) break;
      yield* departing({ ...settings, [axes[at].key]: value }, axes, cost - price, at + 1);
    }
  }
}

/** Builds each convention's model, unless an earlier one has the same run. */
export class Candidates {
  /** By the settings that decide the shares: a model to build on, and a name for those shares. */
  private readonly bases = new Map<string, { model: Model; print: string } | undefined>();
  private readonly costs = new Map<string, number>();

  /** `onBuild` is told of each set of shares that is built, which takes as long as many steps. */
  constructor(
    private readonly graph: Graph,
    private readonly onBuild: () => void,
  ) {}

  of({ settings: given, cost }: Convention): Candidate | undefined {
    const settings = given.start === AS_JUMPS ? { ...given, start: given.teleport } : given;
    const base = whyNot(settings) ? undefined : this.baseFor(settings);
    if (!base) return undefined;
    const { d, teleport, solver, start } = settings;
    const flow = `${base.print} ${ruleInEffect(settings, base.model)}`;
    const jumps = d === 1 && base.model.deadEnds.length === 0 ? "" : teleport;
    const run = `${flow} ${d} ${jumps} ${solver} ${start}`;
    if ((this.costs.get(run) ?? Infinity) <= cost || (d === 1 && isZeroStart(start))) return undefined;
    this.costs.set(run, cost);
    const model = unlessRefused(() => buildModel(this.graph, settings, base.model));
    return model && { model, cost, flow, problem: d === 1 ? run : `${flow} ${d} ${jumps}` };
  }

  private baseFor(settings: Settings): { model: Model; print: string } | undefined {
    const { weights, split, direction, loops, motif, alpha, mix, dangling } = settings;
    const key = `${weights} ${split} ${direction} ${loops} ${motif} ${alpha} ${mix} ${dangling === "delete"}`;
    if (!this.bases.has(key)) {
      this.onBuild();
      const model = unlessRefused(() => buildModel(this.graph, { ...settings, teleport: "", start: "" }));
      this.bases.set(key, model && { model, print: fingerprint(model) });
    }
    return this.bases.get(key);
  }
}

/** The default rule for dead ends, wherever this one changes nothing. */
function ruleInEffect({ dangling, teleport, split, start }: Settings, { deadEnds, deletion }: Model): string {
  if (deletion) return dangling;
  if (dangling === "rescale" && (split !== "proportional" || isZeroStart(start))) return dangling;
  const isIdle =
    deadEnds.length === 0 || dangling === "delete" || (dangling === "uniform" && teleport === "");
  return isIdle ? "teleport" : dangling;
}

/** Equal for equal shares, in whatever order they are stored. */
function fingerprint({ shares: { starts, sources, values }, nodeCount }: Model): string {
  let total = 0;
  for (let node = 0; node < nodeCount; node++) {
    for (let entry = starts[node]; entry < starts[node + 1]; entry++) {
      total += values[entry] * (2 + Math.sin((node + 1.5) * (sources[entry] + Math.PI)));
    }
  }
  return `${values.length} ${total.toPrecision(12)}`;
}
