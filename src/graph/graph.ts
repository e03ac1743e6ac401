/**
 * Weighted links, grouped by source: those of node u are at `starts[u]` up to `starts[u + 1]`.
 * There is at most one link per ordered pair.
 */
export interface Links {
  readonly starts: Int32Array;
  readonly targets: Int32Array;
  readonly weights: Float64Array;
}

/** An immutable graph. A node is its index in `ids`, which are in order of first appearance. */
export interface Graph extends Links {
  readonly ids: readonly string[];
  /** What to call each node, where a file names its nodes apart from their ids. */
  readonly labels?: readonly string[];
  /** What else a file says of its nodes. */
  readonly columns?: readonly NodeColumn[];
}

export interface NodeColumn {
  readonly name: string;
  /** A text for each node, empty where it has none. */
  readonly values: readonly string[];
}

export interface Link {
  readonly source: number;
  readonly target: number;
  readonly weight: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Where nodes are drawn, by id, with y downwards. It need not hold every node. */
export type Positions = ReadonlyMap<string, Point>;

export const EMPTY_GRAPH: Graph = {
  ids: [],
  starts: new Int32Array(1),
  targets: new Int32Array(0),
  weights: new Float64Array(0),
};

export const nodeCount = (links: Links): number => links.starts.length - 1;

export const linkCount = (links: Links): number => links.targets.length;

export const labelOf = (graph: Graph, node: number): string => graph.labels?.[node] ?? graph.ids[node];

const indexes = new WeakMap<readonly string[], Map<string, number>>();

/** Indexing a big graph takes as long as this many searches, and the page mostly asks only for a few leaders. */
const MOST_SEARCHES = 60;

/** The node with this id, or -1. */
export function nodeOf({ ids }: Graph, id: string): number {
  let index = indexes.get(ids);
  if (!index) indexes.set(ids, (index = new Map()));
  if (index.size <= MOST_SEARCHES && !index.has(id)) {
    index.set(id, ids.indexOf(id));
    if (index.size > MOST_SEARCHES) for (let node = 0; node < ids.length; node++) index.set(ids[node], node);
  }
  return index.get(id) ?? -1;
}

/** By id, or else by a label that only one node has; or -1. */
export function nodeCalled(graph: Graph, name: string): number {
  const [node, { labels = [] }] = [nodeOf(graph, name), graph];
  if (node >= 0) return node;
  return labels.indexOf(name) === labels.lastIndexOf(name) ? labels.indexOf(name) : -1;
}

/** The place of the link in `targets` and `weights`, or -1. */
export function findLink(links: Links, source: number, target: number): number {
  for (let link = links.starts[source]; link < links.starts[source + 1]; link++) {
    if (links.targets[link] === target) return link;
  }
  return -1;
}

export function hasSelfLinks(links: Links): boolean {
  for (let node = 0; node < nodeCount(links); node++) if (findLink(links, node, node) >= 0) return true;
  return false;
}

export function* eachLink(links: Links): Generator<Link> {
  for (let source = 0; source < nodeCount(links); source++) {
    for (let link = links.starts[source]; link < links.starts[source + 1]; link++) {
      yield { source, target: links.targets[link], weight: links.weights[link] };
    }
  }
}

const sameColumns = ({ columns: ours = [] }: Graph, { columns: theirs = [] }: Graph): boolean =>
  ours === theirs ||
  (ours.length === theirs.length &&
    ours.every(
      ({ name, values }, place) =>
        name === theirs[place].name && values.every((value, node) => value === theirs[place].values[node]),
    ));

/** Whether two graphs have the same nodes in the same order, and the same links in any order. */
export function sameGraph(a: Graph, b: Graph): boolean {
  if (a === b) return true;
  if (a.ids.length !== b.ids.length || linkCount(a) !== linkCount(b)) return false;
  if (a.ids.some((id, node) => id !== b.ids[node] || labelOf(a, node) !== labelOf(b, node))) return false;
  if (!sameColumns(a, b)) return false;
  for (const { source, target, weight } of eachLink(a)) {
    if (b.weights[findLink(b, source, target)] !== weight) return false;
  }
  return true;
}
