// Which nodes the Ranks table lists, and in what order.
import { labelOf, type Graph } from "../../graph/graph";
import { bestFirst } from "../../rank/order";

export type SortKey = "rank" | "name" | "change";

export interface Sort {
  readonly key: SortKey;
  /** The other way from the column's natural order, which is best, A or greatest gain first. */
  readonly flipped: boolean;
}

export const BY_RANK: Sort = { key: "rank", flipped: false };

const collator = new Intl.Collator(undefined, { numeric: true });
const alphabetical = new WeakMap<Graph, Int32Array>();

function byName(graph: Graph): Int32Array {
  let order = alphabetical.get(graph);
  if (!order) {
    order = Int32Array.from(
      [...graph.ids.keys()].sort((a, b) => collator.compare(labelOf(graph, a), labelOf(graph, b))),
    );
    alphabetical.set(graph, order);
  }
  return order;
}

/** `best` is the nodes by rank, and `changes` gives each node's change. */
export function sortedRows(
  graph: Graph,
  best: Int32Array,
  changes: () => Float64Array,
  { key, flipped }: Sort,
): Int32Array {
  const order = key === "rank" ? best : key === "name" ? byName(graph) : bestFirst(changes());
  return flipped ? order.toReversed() : order;
}

/** For each node, whether its name or id holds the text, in any letter case. */
export function matching(graph: Graph, text: string): Uint8Array {
  const wanted = text.trim().toLowerCase();
  const holds = (name?: string): boolean => name?.toLowerCase().includes(wanted) ?? false;
  return Uint8Array.from(graph.ids, (id, node) => Number(holds(id) || holds(graph.labels?.[node])));
}

/** Each node's place by rank, from 1. */
export function placesOf(best: Int32Array): Int32Array {
  const places = new Int32Array(best.length);
  best.forEach((node, place) => (places[node] = place + 1));
  return places;
}
