// Nodes taken together, so that a step can be told between groups of them as it is between nodes.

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
