// Which nodes the Ranks table lists, and in what order.
import { labelOf, type Graph } from "../../../../graph/graph";
import { textWidth } from "../../../kit/font";
import type { Column } from "../../common/runs/columns";
import { orderByRank, orderOf, type Order } from "./order";

export type SortKey = "rank" | "name" | "change";

export interface Sort {
  readonly key: SortKey;
  /** The other way from the column's natural order, which is best, A or greatest gain first. */
  readonly flipped: boolean;
}

export const BY_RANK: Sort = { key: "rank", flipped: false };

const alphabetical = new WeakMap<Graph, Int32Array>();

function byName(graph: Graph): Int32Array {
  let order = alphabetical.get(graph);
  if (!order) {
    const collator = new Intl.Collator(undefined, { numeric: true });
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
  best: Order,
  changes: () => Float64Array,
  { key, flipped }: Sort,
): Order {
  const order = key === "rank" ? best : key === "name" ? orderOf(byName(graph)) : orderByRank(changes());
  return flipped ? orderOf(order.first().toReversed()) : order;
}

function decoded(escapes: string): string {
  try {
    return decodeURIComponent(escapes);
  } catch {
    return escapes;
  }
}

/** A URL's `k%C3%BCche`, `Küche` and `kuche` all come out alike. */
function folded(name: string): string {
  if (!/[^ -$&-~]/.test(name)) return name.toLowerCase();
  return name
    .replace(/(?:%[\da-f]{2})+/gi, decoded)
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();
}

/** For each node, whether its name or id holds the text, in any letter case, with or without accents. */
export function matching(graph: Graph, text: string): Uint8Array {
  const wanted = folded(text.trim());
  const holds = (name?: string): boolean => name !== undefined && folded(name).includes(wanted);
  return Uint8Array.from(graph.ids, (id, node) => Number(holds(id) || holds(graph.labels?.[node])));
}

/** In ems. Of many names only the first and the longest are measured. */
export function widestName({ ids, labels = ids }: Graph): number {
  const longest = labels.reduce((best, name) => (name.length > best.length ? name : best), "");
  const names = [...labels.slice(0, 200), longest].map((name) => name.slice(0, 40));
  return Math.max(...names.map((name) => textWidth(name, 100, true))) / 100;
}

const LONG_NAME_EMS = 7;

export const hasLongNames = (graph: Graph): boolean => widestName(graph) > LONG_NAME_EMS;

/** A change too small to move the last digit is not worth a figure. */
export function shownChange({ changeOf, decimals }: Column, node: number): number | undefined {
  const change = changeOf(node);
  return change !== undefined && Math.abs(change) >= 10 ** -decimals / 2 ? change : undefined;
}
