import type { Model } from "../model";
import { leaders } from "../order";
import { DISTANCES, DIVERGED_TOTAL, largest, sum } from "../vectors";
import type { Advance, Ending } from "./solver";

/** A difference this small, relatively, is no difference. */
const SAME = 1e-9;
const MOST_NAMED = 10;

/** Takes some more steps, out of sight, to see whether the ranks come back to `last`. */
export function findCycle(
  model: Model,
  advance: Advance,
  last: Float64Array,
): Pick<Ending, "period" | "cycling"> {
  const { d, split, dangling } = model.settings;
  const mustSettle = d < 1 && split === "proportional" && dangling !== "rescale";
  if (mustSettle) return {};

  const workPerStep = model.nodeCount + model.shares.values.length;
  const longest = Math.min(2000, Math.max(12, 1e7 / workPerStep));
  const [lowest, highest] = [last.slice(), last.slice()];
  let [before, ranks] = [last.slice(), last.slice()];
  let farthest = 0;
  for (let period = 1; period <= longest; period++) {
    [before, ranks] = [ranks, before];
    advance(before, ranks);
    const distance = DISTANCES.l1(last, ranks);
    farthest = Math.max(farthest, distance);
    if (farthest <= SAME * sum(last) || farthest > DIVERGED_TOTAL) break;
    if (distance <= SAME * farthest) {
      const swings = highest.map((high, node) => high - lowest[node]);
      const noise = 1e-6 * largest(swings);
      return { period, cycling: leaders(swings, MOST_NAMED).filter((node) => swings[node] > noise) };
    }
    for (let node = 0; node < ranks.length; node++) {
      lowest[node] = Math.min(lowest[node], ranks[node]);
      highest[node] = Math.max(highest[node], ranks[node]);
    }
  }
  return {};
}
