// A step as someone mistook it, and the run that follows from it.
import type { Model } from "../../rank/model";
import { runSteps, type Ending, type Step } from "../../rank/run";
import { iterate } from "../../rank/solvers/iterate";
import { powerStep } from "../../rank/solvers/power";
import { sum } from "../../rank/vectors";

export interface WrongRule {
  readonly model: Model;
  /** Changes the result of each power step in place, where no model can. `total` is that of `before`. */
  readonly amend?: (ranks: Float64Array, total: number, before: Float64Array) => unknown;
  /** Where `model` has each node, if it has them in another order. */
  readonly places?: Int32Array;
  /** Whether it is no more than other settings. */
  readonly isSettings?: boolean;
}

export function stepsOf({ model, amend }: WrongRule): Generator<Step, Ending> {
  if (!amend) return runSteps(model);
  const step = powerStep(model);
  return iterate(model, (before, after) => {
    step(before, after);
    amend(after, sum(before), before);
  });
}
