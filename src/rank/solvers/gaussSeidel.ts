import { deadEndLanding, type Model } from "../model";
import { CEILING } from "../vectors";
import { iterate } from "./iterate";
import type { Advance, Solver } from "./solver";

/** The power method's step, one node at a time in node order, each from the newest values. */
function sweep(model: Model): Advance {
  const { nodeCount, deadEnds, teleport } = model;
  const { starts, sources, values } = model.shares;
  const { d, dangling } = model.settings;
  const landing = deadEndLanding(model);
  // The dead ends' rank is two sums, the updated and the waiting: one running total would drift below 0.
  const waiting = new Float64Array(deadEnds.length + 1);

  return (before, ranks) => {
    ranks.set(before);
    for (let at = deadEnds.length - 1; at >= 0; at--) waiting[at] = waiting[at + 1] + before[deadEnds[at]];
    let updated = 0;
    for (let node = 0, entry = 0, passed = 0; node < nodeCount; node++) {
      const isDeadEnd = passed < deadEnds.length && deadEnds[passed] === node;
      let received = 0;
      for (const end = starts[node + 1]; entry < end; entry++)
        received += values[entry] * ranks[sources[entry]];
      if (landing) received += (updated + waiting[passed]) * landing[node];
      if (isDeadEnd && dangling === "keep") received += ranks[node];
      ranks[node] = Math.min(d * received + (1 - d) * teleport[node], CEILING);
      if (isDeadEnd) {
        updated += ranks[node];
        passed++;
      }
    }
  };
}

export const gaussSeidel: Solver = (model, from) => iterate(model, sweep(model), from);
