// Nodes by rank, best first. Ties go in node order, and ranks that differ only by rounding are ties.

/** Only the order goes by this. Whatever is said of a tie goes by `areLevel`. */
const ROUNDING = 1e-12;

/** The `slack` for limits: equal ones still differ by the rounding of many steps. */
export const LIMIT_ERROR = 1e-11;

/** Whether two results count as a tie: within 1e-9 of each other, relatively, beyond any `slack`. */
export const areLevel = (a: number, b: number, slack = 0): boolean =>
  Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b)) + slack;

/** A run stops just short of its limit, where pages that tie still differ by this part, in digits that are not shown. */
export const UNSEEN = 5e-5;

/** Whether the page says that a rank is level with the best. */
export const sharesLead = (rank: number, best: number): boolean => areLevel(rank, best, UNSEEN * best);

export function bestFirst(ranks: Float64Array): Int32Array {
  return seat(ranks, ranks.slice().sort().reverse());
}

/** The first `count` nodes of `bestFirst`, without sorting the rest. */
export function leaders(ranks: Float64Array, count: number): number[] {
  return count < 1 ? [] : Array.from(seat(ranks, highest(ranks, Math.min(count, ranks.length))));
}

/** The `count` highest values, highest first. A buffer of candidates is cut to its better half whenever it fills. */
function highest(ranks: Float64Array, count: number): Float64Array {
  const buffer = new Float64Array(2 * count);
  let held = 0;
  let bar = -Infinity;
  for (let node = 0; node < ranks.length; node++) {
    if (ranks[node] <= bar) continue;
    buffer[held++] = ranks[node];
    if (held === buffer.length) {
      held = count;
      bar = buffer.sort().reverse()[count - 1];
    }
  }
  return buffer.subarray(0, held).sort().reverse().subarray(0, count);
}

/** Gives each group of tied `values` (highest first) its row of seats, and fills the rows in node order. */
function seat(ranks: Float64Array, values: Float64Array): Int32Array {
  const floors = new Float64Array(values.length);
  const nextSeat = new Int32Array(values.length);
  let groups = 0;
  for (let at = 0; at < values.length; at++) {
    if (groups > 0 && values[at] >= floors[groups - 1]) continue;
    floors[groups] = values[at] - ROUNDING * Math.abs(values[at]);
    nextSeat[groups++] = at;
  }

  const order = new Int32Array(values.length);
  for (let node = 0; node < ranks.length; node++) {
    const rank = ranks[node];
    if (rank < floors[groups - 1]) continue;
    let low = 0;
    // A binary search without a branch, which the processor could only guess.
    for (let left = groups; left > 1; left -= left >> 1)
      low += (left >> 1) * Number(rank < floors[low + (left >> 1) - 1]);
    if (nextSeat[low] < order.length) order[nextSeat[low]++] = node;
  }
  return order;
}
