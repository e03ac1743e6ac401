// shares M ──solver──▶ steps
import type { Model } from "./model";
import type { Settings } from "./settings";
import { algebraic } from "./solvers/algebraic";
import { filledIn } from "./solvers/filledIn";
import { gaussSeidel } from "./solvers/gaussSeidel";
import { power } from "./solvers/power";
import type { Checkpoint, Ending, Solver, Step } from "./solvers/solver";
import { surfer } from "./solvers/surfer";

export { MOVES } from "./solvers/solver";
export type { Checkpoint, Ending, Step };

const SOLVERS: Record<Settings["solver"], Solver> = { power, "gauss-seidel": gaussSeidel, algebraic, surfer };

/**
 * Yields step 0, or the checkpoint `from`, and then each step to the end of the run. The algebraic solver
 * yields its limit as step 0, or throws an InputError where there is no single limit.
 */
export function runSteps(model: Model, from?: Checkpoint): Generator<Step, Ending> {
  const solver = SOLVERS[model.settings.solver];
  return model.deletion ? filledIn(solver, model, model.deletion, from) : solver(model, from);
}

/** How the run ends, and the ranks of its last step. */
export function solve(model: Model): Ending & { ranks: Float64Array } {
  const steps = runSteps(model);
  let ranks = model.start;
  for (;;) {
    const next = steps.next();
    if (next.done) return { ...next.value, ranks };
    ranks = next.value.ranks;
  }
}
