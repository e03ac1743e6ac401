import { deadEndLanding, type Model } from "../model";
import { normalise, sumAt } from "../vectors";
import { iterate } from "./iterate";
import type { Advance, Solver } from "./solver";

/** x ← d · (M x + dead-end rank, placed by `dangling`) + (1 − d) · teleport, for all nodes at once. */
export function powerStep(model: Model): Advance {
  const { d, dangling } = model.settings;
  const landing = deadEndLanding(model);
  return (before, after) => {
    gather(model, landing ? sumAt(before, model.deadEnds) : 0, landing ?? model.teleport, before, after);
    if (dangling === "keep") for (const node of model.deadEnds) after[node] += d * before[node];
    if (dangling === "rescale") normalise(after);
  };
}

function gather(
  model: Model,
  handedOn: number,
  landing: Float64Array,
  before: Float64Array,
  after: Float64Array,
): void {
  const { nodeCount, teleport } = model;
  const { starts, sources, values } = model.shares;
  const { d } = model.settings;
  for (let node = 0, entry = 0; node < nodeCount; node++) {
    let received = 0;
    for (const end = starts[node + 1]; entry < end; entry++)
      received += values[entry] * before[sources[entry]];
    after[node] = d * (received + handedOn * landing[node]) + (1 - d) * teleport[node];
  }
}

export const power: Solver = (model, from) => iterate(model, powerStep(model), from);
