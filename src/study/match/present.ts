// A fit, made ready to show and to apply.
import { labelOf, type Graph } from "../../graph/graph";
import { withSettings } from "../../rank/model";
import { bestFirst } from "../../rank/order";
import { scaleFactor } from "../../rank/resolve";
import { solve } from "../../rank/run";
import type { Settings } from "../../rank/settings";
import type { MistakeId } from "../mistakes/mistakes";
import { SINGLE_PRECISION } from "./agreement";
import { causesOf } from "./causes";
import { isCustom } from "./customs";
import { describeFit, underNearestVariant } from "./describe";
import type { Fit } from "./judge";
import type { LinkChange } from "../linkChange";

export interface MatchedValue {
  readonly name: string;
  readonly node: number;
  readonly pasted: number;
  /** As it would have been pasted: at the scale of the settings, times the factor. */
  readonly computed: number;
  readonly agrees: boolean;
}

export interface Match {
  /** The run gives the computed values at `step`, once they are multiplied by `factor`. */
  readonly settings: Settings;
  readonly step: number | "end";
  readonly factor: number;
  readonly says: string;
  /** If set, the computed values are those of this mistake, and `settings` are those that were meant. */
  readonly mistake?: MistakeId;
  /** Whether they are those of a convention that has no setting. `settings` are then the nearest. */
  readonly isCustom: boolean;
  readonly values: readonly MatchedValue[];
  /** The one value that does not agree. */
  readonly slip?: MatchedValue;
  /** What must be done to the graph first. */
  readonly link?: LinkChange;
}

export function presentFit(graph: Graph, fit: Fit, current: Settings): Match {
  const { reading, scaling, ranks, kind } = fit;
  const nodes = reading.nodes ?? [...bestFirst(ranks)].reverse();
  const values = reading.targets.map(({ value, looseHalf }, at): MatchedValue => {
    const computed = ranks[nodes[at]] * fit.factor;
    const agrees =
      kind === "near" && fit.error > SINGLE_PRECISION * reading.largest
        ? Math.abs(computed - value) <= looseHalf
        : at !== fit.slip;
    const name = labelOf(graph, nodes[at]);
    return { name, node: nodes[at], pasted: reading.sign * value, computed: reading.sign * computed, agrees };
  });
  const settings = { ...underNearestVariant(graph, fit.model, scaling.scale), ...howToStop(fit, nodes) };
  const factor = Number(((reading.sign * fit.factor) / scaleFactor(settings, ranks)).toPrecision(10));
  // What is only the nearest has shown no cause.
  const causes =
    fit.mistake || fit.verdict === "none" || fit.isOddDamping ? [] : causesOf(graph, fit, current);
  const way = fit.mistake?.id;
  return {
    settings,
    step: fit.step ?? "end",
    factor,
    says: describeFit(settings, fit, factor, causes),
    mistake: isCustom(way) ? undefined : way,
    isCustom: isCustom(way),
    values: reading.nodes ? values : values.toSorted((a, b) => a.node - b.node),
    slip: values[fit.slip ?? -1],
  };
}

/** The least change to the default stopping rule after which the run reaches the fit's values. */
function howToStop(
  { model, step, ranks, factor, reading, mistake }: Fit,
  nodes: readonly number[],
): Partial<Settings> {
  if (step !== undefined) return solve(model).steps >= step ? {} : { tol: 0, "max-steps": step };
  if (mistake) return {};
  const suffices = (rule: Partial<Settings>): boolean => {
    const run = solve(withSettings(model, rule));
    const hasTheSameDigits = reading.targets.every(({ value, half }, at) => {
      const [limit, reached] = [ranks[nodes[at]] * factor, run.ranks[nodes[at]] * factor];
      const allowed = Math.max(half, 2e-6 * Math.min(1, reading.largest));
      if (Math.abs(limit - value) <= allowed) return Math.abs(reached - value) <= allowed;
      return Math.abs(reached - limit) <= Math.min(allowed, Math.abs(value + 2 * half - limit));
    });
    return run.status === "converged" && hasTheSameDigits;
  };
  const rules: Partial<Settings>[] = [{}, { tol: 1e-10 }];
  return (
    rules.find(suffices) ?? (model.settings.solver === "power" ? { solver: "algebraic" } : { tol: 1e-13 })
  );
}
