// A run, seen by groups. Rank adds up, so every number is a sum over the real run: no smaller graph is ranked.
import type { Groups } from "../groups/groups";
import { sumByGroup } from "../groups/sums";
import type { Run, RunStep } from "./run";

const steps = new WeakMap<RunStep, { groups: Groups; step: RunStep }>();

/** Each step is summed once, however often its run grows. */
export function summedStep(whole: RunStep, groups: Groups): RunStep {
  let known = steps.get(whole);
  if (known?.groups !== groups) {
    const { index, change, total } = whole;
    const step = { index, change, total, ranks: sumByGroup(groups, whole.ranks), whole };
    steps.set(whole, (known = { groups, step }));
  }
  return known.step;
}

const runs = new WeakMap<Run, Run>();

/** Its nodes are the groups. It stays the same object until the run or the groups change. */
export function summedRun(run: Run, groups: Groups): Run {
  let summed = runs.get(run);
  if (summed?.groups !== groups) {
    summed = {
      ...run,
      groups,
      graph: groups.asNodes,
      exact: run.exact && sumByGroup(groups, run.exact),
      steps: run.steps.map((step) => summedStep(step, groups)),
      replayed: run.replayed.map((step) => summedStep(step, groups)),
    };
    runs.set(run, summed);
  }
  return summed;
}

/** The step of the real run. */
export const wholeOf = (step: RunStep): RunStep => step.whole ?? step;
