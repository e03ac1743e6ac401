// The ranks that a question is about.
import { InputError } from "../../graph/errors";
import { withSettings, type Model } from "../../rank/model";
import { areLevel, leaders, LIMIT_ERROR } from "../../rank/order";
import { solve } from "../../rank/run";
import { stepsOf, type WrongRule } from "../mistakes/wrongRule";
import type { When } from "./question";

/** At scale 1. A step is worked even if the run converges before it. Undefined where the run diverges first. */
export function ranksAt(model: Model, when: When, amend?: WrongRule["amend"]): Float64Array | undefined {
  const solver = model.settings.solver === "algebraic" ? "power" : model.settings.solver;
  const run = when === "end" ? model : withSettings(model, { solver, tol: 0, "max-steps": when + 1 });
  const steps = stepsOf({ model: run, amend });
  let ranks = model.start;
  for (;;) {
    const next = steps.next();
    if (next.done) return when === "end" && next.value.status !== "diverged" ? ranks : undefined;
    ranks = next.value.ranks;
    if (next.value.index === when) return ranks.slice();
  }
}

/** What a run that converges is heading for, as a student finds it by solving the equations. */
function limitOf(model: Model): Float64Array | undefined {
  if (model.settings.solver === "surfer" || solve(model).status !== "converged") return undefined;
  return ranksAt(withSettings(model, { tol: 1e-15, "max-steps": 20_000 }), "end");
}

/** The ranks that count as right, the best first: at the end, both the limit and the step that the run stops at. */
export function rightRanks(model: Model, when: When): Float64Array[] {
  const shown = ranksAt(model, when);
  if (!shown) throw new InputError("The ranks grow without limit, so this question has no answer.");
  const limit = when === "end" ? limitOf(model) : undefined;
  return limit ? [limit, shown] : [shown];
}

/** The node that leads, with any that tie. */
export function leadersAt(model: Model, when: When): number[] {
  const [ranks] = rightRanks(model, when);
  const best = ranks[leaders(ranks, 1)[0]];
  return [...ranks.keys()].filter((node) => areLevel(ranks[node], best, LIMIT_ERROR));
}
