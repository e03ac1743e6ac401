import { deadEndLanding, type Model } from "../model";
import { productWith } from "../product";
import { normalise, sumAt } from "../vectors";
import { iterate } from "./iterate";
import type { Advance, Solver } from "./solver";

/** x ← d · (M x + dead-end rank, placed by `dangling`) + (1 − d) · teleport, for all nodes at once. */
export function powerStep(model: Model): Advance {
  const multiply = productWith(model.shares);
  const landing = deadEndLanding(model);
  return (before, after) => {
    multiply(before, after);
    finishStep(model, landing, before, after);
  };
}

/** `after` comes holding M x. */
function finishStep(
  model: Model,
  landing: Float64Array | undefined,
  before: Float64Array,
  after: Float64Array,
): void {
  const { deadEnds, teleport } = model;
  const { d, dangling } = model.settings;
  const handedOn = landing ? sumAt(before, deadEnds) : 0;
  const part = landing ?? teleport;
  if (dangling === "keep") for (const node of deadEnds) after[node] += before[node];
  for (let node = 0; node < after.length; node++) {
    after[node] = d * (after[node] + handedOn * part[node]) + (1 - d) * teleport[node];
  }
  if (dangling === "rescale") normalise(after);
}

export const power: Solver = (model, from) => iterate(model, powerStep(model), from);
