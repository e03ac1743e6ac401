import type { Model } from "../model";
import { DISTANCES, DIVERGED_TOTAL, sum } from "../vectors";
import { findCycle } from "./cycle";
import type { Advance, Checkpoint, Ending, Step } from "./solver";

/** Repeats a step until the run converges, diverges or reaches `max-steps`. */
export function* iterate(model: Model, advance: Advance, from?: Checkpoint): Generator<Step, Ending> {
  const { norm, tol, "max-steps": maxSteps } = model.settings;
  let ranks = (from?.ranks ?? model.start).slice();
  let before = new Float64Array(model.nodeCount);
  let change = from?.index ? from.change : undefined;
  for (let index = from?.index ?? 0; ; index++) {
    const total = sum(ranks);
    yield { index, ranks, change: change ?? 0, total };

    const ending = { steps: index, direct: false };
    if (total > DIVERGED_TOTAL) return { status: "diverged", ...ending };
    if (change !== undefined && change < tol) return { status: "converged", ...ending };
    if (index >= maxSteps) return { status: "stopped", ...ending, ...findCycle(model, advance, ranks) };

    [before, ranks] = [ranks, before];
    advance(before, ranks);
    change = DISTANCES[norm](before, ranks);
  }
}
