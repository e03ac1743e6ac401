// dangling=delete: nodes with no link out are deleted until none is left, the rest is ranked as a graph of
// its own, and the deleted nodes are filled in from it.
import { badSetting } from "../graph/errors";
import { nodeCount, type Links } from "../graph/graph";
import { LinkList } from "../graph/links";
import { degrees, transposed, unweighted } from "./links";
import type { Shares } from "./shares";
import { normalise, sum } from "./vectors";

/** Links, their weights and their shares. */
export interface Weighed {
  readonly links: Links;
  readonly weighted: Links;
  readonly shares: Shares;
}

export interface Deletion {
  /** The deleted nodes, in the order in which they are filled in: last deleted first. */
  readonly order: Int32Array;
  /** The nodes that are left, in node order. Node i of `rest` is node `kept[i]` of the whole graph. */
  readonly kept: Int32Array;
  readonly rest: Weighed;
  /** The whole graph's shares, as they would be with nothing deleted. */
  readonly whole: Shares;
}

/** Undefined where every node has a link out. */
export function deleteDeadEnds(whole: Weighed, weigh: (links: Links) => Weighed): Deletion | undefined {
  const { links } = whole;
  const order = deletedInTurn(links).reverse();
  if (order.length === 0) return undefined;
  if (order.length === nodeCount(links)) {
    throw badSetting(
      "With dangling=delete nothing is left of this graph, since every path leads to a dead end: choose another rule for dead ends.",
    );
  }
  const placeOf = new Int32Array(nodeCount(links));
  for (const node of order) placeOf[node] = -1;
  const kept = placeOf.map((_, node) => node).filter((node) => placeOf[node] === 0);
  kept.forEach((node, place) => (placeOf[node] = place));

  const list = new LinkList(links.targets.length);
  for (const node of kept) {
    for (let link = links.starts[node]; link < links.starts[node + 1]; link++) {
      const target = placeOf[links.targets[link]];
      if (target >= 0) list.add(placeOf[node], target, links.weights[link]);
    }
  }
  return { order, kept, rest: weigh(list.group(kept.length)), whole: whole.shares };
}

/** Round after round, and in node order within a round. */
function deletedInTurn(links: Links): Int32Array {
  const { outOf } = degrees(links);
  const { starts, targets: sources } = transposed(unweighted(links));
  const deleted = new Int32Array(outOf.length);
  let count = 0;
  for (let node = 0; node < outOf.length; node++) if (outOf[node] === 0) deleted[count++] = node;
  for (let done = 0; done < count;) {
    for (const node of deleted.subarray(done, (done = count)).sort()) {
      for (let link = starts[node]; link < starts[node + 1]; link++) {
        if (--outOf[sources[link]] === 0) deleted[count++] = sources[link];
      }
    }
  }
  return deleted.slice(0, count);
}

/**
 * The shares that a step uses, between the whole graph's nodes. A node that is left receives by the shares of
 * the rest; a deleted one by those of the whole graph, from the nodes that have their rank before it.
 */
export function sharesUsed({ order, kept, rest, whole }: Deletion): Shares {
  const list = new LinkList(whole.values.length);
  kept.forEach((node, place) => {
    const { starts, sources, values } = rest.shares;
    for (let entry = starts[place]; entry < starts[place + 1]; entry++)
      list.add(node, kept[sources[entry]], values[entry]);
  });
  const waiting = new Set(order);
  for (const node of order) {
    for (let entry = whole.starts[node]; entry < whole.starts[node + 1]; entry++) {
      if (!waiting.has(whole.sources[entry])) list.add(node, whole.sources[entry], whole.values[entry]);
    }
    waiting.delete(node);
  }
  const { starts, targets, weights } = list.group(order.length + kept.length);
  return { starts, sources: targets, values: weights };
}

/** The jumps or the start, with no part on a deleted node, and a total of 1 again. */
export function onTheRest({ order }: Deletion, key: "teleport" | "start", parts: Float64Array): Float64Array {
  const left = parts.slice();
  for (const node of order) left[node] = 0;
  if (sum(left) === 0 && sum(parts) > 0) {
    throw badSetting(
      `${key} names only nodes that dangling=delete deletes: name another node, or choose another rule for dead ends.`,
    );
  }
  return normalise(left);
}
