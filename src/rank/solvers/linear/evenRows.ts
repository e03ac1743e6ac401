// Tuned loops over rows of M in which every source gives each of its links the same. They need no shares, and so read
// a third of the memory.
import type { Shares } from "../../shares";
import { fraction } from "../../vectors";

/** Row r is that of `nodes[r]`, and its sources are at `starts[r]` up to `starts[r + 1]`. */
export interface EvenRows {
  readonly nodes: Int32Array;
  readonly starts: Int32Array;
  readonly sources: Int32Array;
}

/** A copy, so that a sweep reads straight through it. */
export function evenRows(shares: Shares, nodes: Int32Array): EvenRows {
  const starts = new Int32Array(nodes.length + 1);
  for (let row = 0; row < nodes.length; row++)
    starts[row + 1] = starts[row] + shares.starts[nodes[row] + 1] - shares.starts[nodes[row]];
  const sources = new Int32Array(starts[nodes.length]);
  const all = shares.sources;
  for (let row = 0, to = 0; row < nodes.length; row++) {
    for (let from = shares.starts[nodes[row]], end = starts[row + 1]; to < end;) sources[to++] = all[from++];
  }
  return { nodes, starts, sources };
}

/**
 * One Gauss–Seidel sweep, in place, with `gain` times the inflow, which keeps `sent` at `perLink` times `ranks`. Returns a bound on the rows'
 * residual, relative to their total.
 */
export function sweepEvenRows(
  { nodes, starts, sources }: EvenRows,
  inflow: Float64Array,
  gain: number,
  perLink: Float64Array,
  ranks: Float64Array,
  sent: Float64Array,
): number {
  let moved = 0;
  let total = 0;
  for (let row = 0, entry = 0; row < nodes.length; row++) {
    const node = nodes[row];
    const end = starts[row + 1];
    let rank = gain * inflow[node];
    for (; entry + 3 < end; entry += 4)
      rank +=
        sent[sources[entry]] +
        sent[sources[entry + 1]] +
        (sent[sources[entry + 2]] + sent[sources[entry + 3]]);
    for (; entry < end; entry++) rank += sent[sources[entry]];
    moved += Math.abs(rank - ranks[node]);
    total += rank;
    ranks[node] = rank;
    sent[node] = perLink[node] * rank;
  }
  return fraction(moved, total);
}
