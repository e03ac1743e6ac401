// The best nodes at a step of a run. The table, the caption and the picture all ask, and a big graph is searched once.
import { leaders } from "../../rank/order";

export const LEADERS_KEPT = 300;

const found = new WeakMap<Float64Array, readonly number[]>();

/** `ranks` must never change, as those of a `Run` do not. */
export function leadersAt(ranks: Float64Array, count: number): number[] {
  if (count > LEADERS_KEPT) return leaders(ranks, count);
  const best = found.get(ranks) ?? leaders(ranks, LEADERS_KEPT);
  found.set(ranks, best);
  return best.slice(0, count);
}
