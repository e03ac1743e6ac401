// Each edit gives a new graph and leaves the old one as it was.
import { InputError } from "./errors";
import { eachLink, findLink, labelOf, linkCount, nodeOf, type Graph, type Link } from "./graph";
import { LIMITS } from "./limits";
import { LinkList } from "./links";
import { cleanName, letterName } from "./notation";
import { formatCount, shortened } from "./words";

export type Pair = readonly [source: number, target: number];

function withLinks(nodes: Pick<Graph, "ids" | "labels" | "columns">, links: Iterable<Link>): Graph {
  const list = new LinkList();
  for (const { source, target, weight } of links) list.add(source, target, weight);
  return { ...nodes, ...list.group(nodes.ids.length) };
}

const mapColumns = (
  { columns }: Graph,
  change: (values: readonly string[]) => string[],
): Pick<Graph, "columns"> =>
  columns ? { columns: columns.map(({ name, values }) => ({ name, values: change(values) })) } : {};

function* mapLinks(graph: Graph, change: (link: Link, place: number) => Link | undefined): Generator<Link> {
  let place = 0;
  for (const link of eachLink(graph)) {
    const changed = change(link, place++);
    if (changed) yield changed;
  }
}

const placesOf = (graph: Graph, pairs: readonly Pair[]): Set<number> =>
  new Set(pairs.map(([source, target]) => findLink(graph, source, target)));

/** The first of A, B, C… that no node has. */
export function freeName(graph: Graph): string {
  for (let index = 0; ; index++) {
    const name = letterName(index);
    if (nodeOf(graph, name) < 0 && !graph.labels?.includes(name)) return name;
  }
}

function checkName(name: string): void {
  if (name === "") throw new InputError("A node needs a name.");
  if (name.length > LIMITS.nameLength) {
    throw new InputError(`A name may have at most ${formatCount(LIMITS.nameLength)} characters.`);
  }
}

export function addNode(graph: Graph, id: string): Graph {
  checkName(id);
  const starts = new Int32Array(graph.starts.length + 1).fill(linkCount(graph));
  starts.set(graph.starts);
  return {
    ...graph,
    ids: [...graph.ids, id],
    labels: graph.labels && [...graph.labels, id],
    ...mapColumns(graph, (values) => [...values, ""]),
    starts,
  };
}

/** A node that has a label of its own keeps its id, and only the label changes. */
export function renameNode(graph: Graph, node: number, text: string): Graph {
  const name = cleanName(text);
  if (name === labelOf(graph, node)) return graph;
  checkName(name);
  const labels = graph.labels?.with(node, name);
  if (labelOf(graph, node) !== graph.ids[node]) return { ...graph, labels };
  if (nodeOf(graph, name) >= 0) throw new InputError(`There is already a node named "${shortened(name)}".`);
  return { ...graph, ids: graph.ids.with(node, name), labels };
}

export function removeNodes(graph: Graph, nodes: readonly number[]): Graph {
  if (nodes.length === 0) return graph;
  const gone = new Set(nodes);
  const stays = (_: string, node: number): boolean => !gone.has(node);
  let next = 0;
  const renumbered = graph.ids.map((id, node) => (stays(id, node) ? next++ : -1));
  return withLinks(
    {
      ids: graph.ids.filter(stays),
      labels: graph.labels?.filter(stays),
      ...mapColumns(graph, (values) => values.filter(stays)),
    },
    mapLinks(graph, ({ source, target, weight }) =>
      gone.has(source) || gone.has(target)
        ? undefined
        : { source: renumbered[source], target: renumbered[target], weight },
    ),
  );
}

/** Adds the link, or gives it this weight if it is there already. */
export function setLink(graph: Graph, { source, target, weight }: Link): Graph {
  const place = findLink(graph, source, target);
  if (place >= 0) return { ...graph, weights: graph.weights.with(place, weight) };
  function* links(): Generator<Link> {
    yield* eachLink(graph);
    yield { source, target, weight };
  }
  return withLinks(graph, links());
}

export function removeLinks(graph: Graph, pairs: readonly Pair[]): Graph {
  if (pairs.length === 0) return graph;
  const gone = placesOf(graph, pairs);
  return withLinks(
    graph,
    mapLinks(graph, (link, place) => (gone.has(place) ? undefined : link)),
  );
}

/** A link that already has its mirror image trades weights with it, so that no link is lost. */
export function reverseLinks(graph: Graph, pairs: readonly Pair[]): Graph {
  const turned = placesOf(
    graph,
    pairs.flatMap(([a, b]): Pair[] => [
      [a, b],
      [b, a],
    ]),
  );
  return withLinks(
    graph,
    mapLinks(graph, (link, place) =>
      turned.has(place) ? { ...link, source: link.target, target: link.source } : link,
    ),
  );
}

/** Arrow text has ids only. This gives its nodes what else the old graph knew of them. */
export function withAttributesOf(old: Graph, graph: Graph): Graph {
  const { labels } = old;
  return {
    ...graph,
    ...(labels && { labels: graph.ids.map((id) => labels[nodeOf(old, id)] ?? id) }),
    ...mapColumns(old, (values) => graph.ids.map((id) => values[nodeOf(old, id)] ?? "")),
  };
}
