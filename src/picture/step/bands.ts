// Nodes taken together, so that a step can be told between bands of them as it is between nodes.

import type { Shares } from "../../rank/model";
import type { Partition } from "../../study/groups/grouping";
import { carriedBetween } from "../../study/groups/sums";

/** A band for each of these nodes, in order, and a last one for all the rest, if there are any. */
export function bandsFor(own: readonly number[], nodeCount: number): Partition {
  const groupOf = new Int32Array(nodeCount).fill(own.length);
  own.forEach((node, band) => (groupOf[node] = band));
  return { groupOf, count: Math.min(nodeCount, own.length + 1) };
}

const handed = new WeakMap<Float64Array, { groupOf: Int32Array; shares: Shares; sums: Float64Array }>();

/** What is carried before damping. A step's shares, caption and ledger all ask, and a big graph's links are passed over once. */
export function handedBetween(bands: Partition, shares: Shares, ranks: Float64Array): Float64Array {
  const { groupOf } = bands;
  let known = handed.get(ranks);
  if (known?.groupOf !== groupOf || known.shares !== shares)
    handed.set(ranks, (known = { groupOf, shares, sums: carriedBetween(bands, shares, ranks) }));
  return known.sums;
}
