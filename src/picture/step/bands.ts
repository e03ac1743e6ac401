// Nodes taken together, so that a step can be told between groups of them as it is between nodes.

import type { Shares } from "../../rank/model";
import type { Grouping } from "../../study/groups/grouping";

export interface Bands {
  readonly count: number;
  /** By node: its band, from 0 to `count` − 1. */
  readonly bandOf: ArrayLike<number>;
}

/** A band for each of these nodes, in order, and a last one for all the rest, if there are any. */
export function bandsFor(own: readonly number[], nodeCount: number): Bands {
  const bandOf = new Int32Array(nodeCount).fill(own.length);
  own.forEach((node, band) => (bandOf[node] = band));
  return { bandOf, count: Math.min(nodeCount, own.length + 1) };
}

/** What each band holds. */
export function heldBy({ count, bandOf }: Bands, ranks: Float64Array): Float64Array {
  const held = new Float64Array(count);
  for (let node = 0; node < ranks.length; node++) held[bandOf[node]] += ranks[node];
  return held;
}

export const bandsOf = ({ names, groupOf }: Grouping): Bands => ({ count: names.length, bandOf: groupOf });

/** By target band and then source band: `part` × share × rank, summed over the links between them. */
export function carriedBetween(
  { count, bandOf }: Bands,
  { starts, sources, values }: Shares,
  ranks: Float64Array,
  part = 1,
  leftOut: Iterable<number> = [],
): Float64Array {
  const carried = new Float64Array(count * count);
  const isLeftOut = flagged(leftOut, ranks.length);
  for (let node = 0; node < ranks.length; node++) {
    if (isLeftOut[node]) continue;
    const row = bandOf[node] * count;
    for (let entry = starts[node], end = starts[node + 1]; entry < end; entry++)
      carried[row + bandOf[sources[entry]]] += part * values[entry] * ranks[sources[entry]];
  }
  return carried;
}

const handed = new WeakMap<Float64Array, { bandOf: Bands["bandOf"]; shares: Shares; sums: Float64Array }>();

/** The same before damping. A step's shares, caption and ledger all ask, and a big graph's links are passed over once. */
export function handedBetween(bands: Bands, shares: Shares, ranks: Float64Array): Float64Array {
  let known = handed.get(ranks);
  if (known?.bandOf !== bands.bandOf || known.shares !== shares)
    handed.set(ranks, (known = { bandOf: bands.bandOf, shares, sums: carriedBetween(bands, shares, ranks) }));
  return known.sums;
}

export function flagged(nodes: Iterable<number>, nodeCount: number): Uint8Array {
  const flags = new Uint8Array(nodeCount);
  for (const node of nodes) flags[node] = 1;
  return flags;
}
