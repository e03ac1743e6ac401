// Gaussian elimination within a band. Such a matrix needs no pivoting: its pivots are all positive exactly
// when the solution is bounded.
import { sharesBySource } from "../../shares";
import type { Block } from "./block";

/** An order of the nodes in which no link joins two that are more than `width` places apart. */
export interface Band {
  readonly placeOf: Int32Array;
  readonly width: number;
  /** Multiplications, roughly; infinite if the band would not fit in memory. */
  readonly cost: number;
}

const MOST_CELLS = 4e7;

export function wholeBand(block: Block): Band {
  return bandOf(
    block,
    new Int32Array(block.size).map((_, node) => node),
  );
}

/** Breadth-first order, as Cuthill and McKee use it, from a node at the edge of the graph. */
export function narrowBand(block: Block): Band {
  const { starts, targets } = sharesBySource(block);
  const searchFrom = (root: number): Int32Array => {
    const placeOf = new Int32Array(block.size).fill(-1);
    const queue = [root];
    placeOf[root] = 0;
    const meet = (node: number): void => {
      if (placeOf[node] < 0) placeOf[node] = queue.push(node) - 1;
    };
    for (const node of queue) {
      block.sources.subarray(block.starts[node], block.starts[node + 1]).forEach(meet);
      targets.subarray(starts[node], starts[node + 1]).forEach(meet);
    }
    return placeOf;
  };
  return bandOf(block, searchFrom(searchFrom(0).indexOf(block.size - 1)));
}

function bandOf({ size, starts, sources }: Block, placeOf: Int32Array): Band {
  let width = 0;
  for (let node = 0; node < size; node++) {
    for (let entry = starts[node]; entry < starts[node + 1]; entry++) {
      width = Math.max(width, Math.abs(placeOf[node] - placeOf[sources[entry]]));
    }
  }
  return { placeOf, width, cost: size * (2 * width + 1) > MOST_CELLS ? Infinity : size * width * width };
}

/** Undefined where rank grows without bound. */
export function eliminate(
  block: Block,
  { placeOf, width }: Band,
  inflow: Float64Array,
): Float64Array | undefined {
  const { size } = block;
  // What place j hands to place i is at cells[row(i) + j].
  const cells = new Float64Array(size * (2 * width + 1));
  const row = (i: number): number => (2 * i + 1) * width;
  const [pivots, slack, ranks] = [new Float64Array(size), new Float64Array(size), new Float64Array(size)];
  for (let node = 0; node < size; node++) {
    const i = placeOf[node];
    pivots[i] = block.diagonal[node];
    slack[i] = block.slack[node];
    ranks[i] = inflow[node];
    for (let entry = block.starts[node]; entry < block.starts[node + 1]; entry++) {
      cells[row(i) + placeOf[block.sources[entry]]] = block.values[entry];
    }
  }

  for (let k = 0; k < size; k++) {
    const end = Math.min(size, k + width + 1);
    const rowK = row(k);
    if (block.makesRank) {
      pivots[k] -= cells[rowK + k];
    } else {
      // Grassmann, Taksar and Heyman's pivot: a sum of all that leaves the node, exact however near d is to 1.
      pivots[k] = slack[k];
      for (let i = k + 1; i < end; i++) pivots[k] += cells[row(i) + k];
      for (let j = k + 1; j < end; j++) slack[j] += cells[rowK + j] * (slack[k] / pivots[k]);
    }
    if (!(pivots[k] > 0)) return undefined;
    for (let i = k + 1; i < end; i++) {
      const rowI = row(i);
      const factor = cells[rowI + k] / pivots[k];
      if (factor === 0) continue;
      for (let j = k + 1; j < end; j++) cells[rowI + j] += factor * cells[rowK + j];
      ranks[i] += factor * ranks[k];
    }
  }

  for (let k = size - 1; k >= 0; k--) {
    for (let j = Math.min(size - 1, k + width); j > k; j--) ranks[k] += cells[row(k) + j] * ranks[j];
    ranks[k] /= pivots[k];
  }
  return inflow.map((_, node) => ranks[placeOf[node]]);
}
