// A fit, made ready to show and to apply.
import type { Graph } from "../../graph/graph";
import { scaleFactor } from "../../rank/resolve";
import { solve } from "../../rank/run";
import type { Settings } from "../../rank/settings";
import { describeMatch, underNearestVariant } from "./describe";
import type { Target } from "./evidence";
import type { Fit } from "./search";

export interface MatchedValue {
  readonly name: string;
  readonly node: number;
  readonly pasted: number;
  /** At the scale of the match's settings. */
  readonly computed: number;
  readonly agrees: boolean;
}

export interface Match {
  /** Ready to apply: the run gives the computed values at `step`. */
  readonly settings: Settings;
  readonly step: number | "end";
  readonly description: string;
  readonly values: readonly MatchedValue[];
  /** Why the fit may be chance, if it may. */
  readonly coincidence?: string;
  /** Another reading of the same values, if there is one. */
  readonly caution?: string;
}

export function presentFit(graph: Graph, targets: readonly Target[], fit: Fit): Match {
  const named = underNearestVariant(graph, fit.model, fit.scale);
  const settings = { ...named, ...howToStop(targets, fit) };
  const step = fit.step ?? "end";
  const values = targets.map(({ name, node, value, within }, place) => {
    const computed = fit.computed[place];
    return { name, node, pasted: value, computed, agrees: Math.abs(computed - value) <= within };
  });
  const caution = nearlyTheLimit(targets, fit)
    ? "This run's limit differs only in a last digit, so the values may be the limit, cut off rather than rounded."
    : undefined;
  return { settings, step, description: describeMatch(settings, step), values, caution };
}

function nearlyTheLimit(targets: readonly Target[], { model, scale, step }: Fit): boolean {
  if (step === undefined) return false;
  const { status, ranks } = solve({ ...model, settings: { ...model.settings, tol: 1e-10 } });
  const factor = scaleFactor({ ...model.settings, scale }, model.nodeCount);
  const isNear = ({ node, value, within }: Target): boolean =>
    Math.abs(ranks[node] * factor - value) < 2 * within;
  return status === "converged" && targets.every(isNear);
}

/** The least change to the default stopping rule after which the run reaches the fit's values. */
function howToStop(targets: readonly Target[], { model, scale, step, computed }: Fit): Partial<Settings> {
  if (step !== undefined) return solve(model).steps >= step ? {} : { tol: 0, "max-steps": step };
  const factor = scaleFactor({ ...model.settings, scale }, model.nodeCount);
  const suffices = (rule: Partial<Settings>): boolean => {
    const run = solve({ ...model, settings: { ...model.settings, ...rule } });
    const agreesAlike = ({ node, value, within }: Target, place: number): boolean =>
      Math.abs(computed[place] - value) > within || Math.abs(run.ranks[node] * factor - value) <= within;
    return run.status === "converged" && targets.every(agreesAlike);
  };
  return [{}, { tol: 1e-10 }].find(suffices) ?? { solver: "algebraic" };
}
