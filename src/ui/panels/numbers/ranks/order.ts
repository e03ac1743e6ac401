// Nodes in a row. A table shows few of them, so a big graph is sorted only as far as somebody looks.
import { areLevel, bestFirst } from "../../../../rank/order";
import { LEADERS_KEPT, leadersAt } from "../../../../study/history/leaders";

export interface Order {
  readonly length: number;
  /** The first `count` nodes, or all of them. */
  first(count?: number): Int32Array;
  /** From 0; -1 for a node that is not there. */
  indexOf(node: number): number;
}

export const orderOf = (nodes: Int32Array): Order => ({
  length: nodes.length,
  first: (count) => nodes.subarray(0, count),
  indexOf: (node) => nodes.indexOf(node),
});

export function orderByRank(ranks: Float64Array): Order {
  let nodes: Int32Array = Int32Array.from(leadersAt(ranks, LEADERS_KEPT));
  function first(count = ranks.length): Int32Array {
    if (nodes.length < Math.min(count, ranks.length)) nodes = bestFirst(ranks);
    return nodes.subarray(0, count);
  }
  return {
    length: ranks.length,
    first,
    indexOf: (node) => (nodes.includes(node) ? nodes : first()).indexOf(node),
  };
}

/** From 1. Nodes that are level, to within the part `unseen` of their rank, share the first place among them. */
export function placeIn(best: Order, ranks: Float64Array, node: number, unseen = 0): number {
  let [low, high] = [0, best.indexOf(node)];
  const above = best.first(high);
  while (low < high) {
    const middle = (low + high) >> 1;
    if (areLevel(ranks[above[middle]], ranks[node], unseen * ranks[node])) high = middle;
    else low = middle + 1;
  }
  return low + 1;
}
