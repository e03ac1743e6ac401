import { divide, dot } from "../../vectors";
import type { Block, Outcome } from "./block";

/** Rounding allows no smaller residual. */
export const FINEST = 2e-15;

export const MOST_SWEEPS = 80;

/** One Gauss–Seidel sweep, in place. Returns a bound on the residual, relative to the total. */
export function sweep(block: Block, inflow: Float64Array, ranks: Float64Array): number {
  const { size, starts, sources, values, diagonal } = block;
  let moved = 0;
  let total = 0;
  for (let node = 0, entry = 0; node < size; node++) {
    let received = inflow[node];
    const end = starts[node + 1];
    // Four links at a time, so that each addition need not wait for the one before.
    for (; entry + 3 < end; entry += 4) {
      received +=
        values[entry] * ranks[sources[entry]] +
        values[entry + 1] * ranks[sources[entry + 1]] +
        (values[entry + 2] * ranks[sources[entry + 2]] + values[entry + 3] * ranks[sources[entry + 3]]);
    }
    for (; entry < end; entry++) received += values[entry] * ranks[sources[entry]];
    moved += Math.abs(received - diagonal[node] * ranks[node]);
    total += Math.abs(received);
    ranks[node] = received / diagonal[node];
  }
  return moved / total;
}

/**
 * Scales the ranks so that as much leaves the block as the inflow of 1 brings. The total is what
 * sweeps are slowest to get right, so this saves most of them.
 */
export function balance(block: Block, ranks: Float64Array): void {
  if (!block.makesRank) divide(ranks, dot(block.slack, ranks));
}

export const isSettled = (block: Block, residual: number): boolean =>
  residual <= Math.max(block.tolerance, FINEST);

/** Improves `ranks` in place. */
export function settleBySweeps(block: Block, inflow: Float64Array, ranks: Float64Array): Outcome {
  if (block.makesRank) return settleOrGrow(block, inflow, ranks);
  if (block.slack.every((part) => part === 0)) return "unbounded";
  for (let count = 0; count < MOST_SWEEPS; count++) {
    const residual = sweep(block, inflow, ranks);
    if (isSettled(block, residual)) return "solved";
    balance(block, ranks);
  }
  return "slow";
}

/** Each sweep adds to the ranks. If one adds no less than the first did, at every node, they never stop growing. */
function settleOrGrow(block: Block, inflow: Float64Array, ranks: Float64Array): Outcome {
  sweep(block, inflow, ranks.fill(0));
  const first = ranks.slice();
  const before = ranks.slice();
  for (let count = 1; count < MOST_SWEEPS; count++) {
    const residual = sweep(block, inflow, ranks);
    if (isSettled(block, residual)) return "solved";
    if (Number.isNaN(residual) || ranks.every((rank, node) => rank - before[node] >= first[node]))
      return "unbounded";
    before.set(ranks);
  }
  return "slow";
}
