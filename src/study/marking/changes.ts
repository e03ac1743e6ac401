// Changes to a graph's links: each is a link added or removed.
import { removeLinks, setLink, type Pair } from "../../graph/edits";
import { eachLink, findLink, nodeOf, type Graph } from "../../graph/graph";

/** Each link is removed if the graph has it, and added if not. */
export const withToggled = (graph: Graph, pairs: readonly Pair[]): Graph =>
  pairs.reduce(
    (edited, [source, target]) =>
      findLink(edited, source, target) < 0
        ? setLink(edited, { source, target, weight: 1 })
        : removeLinks(edited, [[source, target]]),
    graph,
  );

/** The links that only one of two graphs has. They have the same nodes. */
export function changedLinks(before: Graph, after: Graph): Pair[] {
  const onlyIn = (one: Graph, other: Graph): Pair[] =>
    [...eachLink(one)]
      .filter(({ source, target }) => findLink(other, source, target) < 0)
      .map(({ source, target }) => [source, target]);
  return [...onlyIn(after, before), ...onlyIn(before, after)];
}

export const sameNodes = (a: Graph, b: Graph): boolean =>
  a.ids.length === b.ids.length && a.ids.every((id, node) => nodeOf(b, id) === node);

/** "add A → B, and remove C → D". */
export const describeChanges = (graph: Graph, pairs: readonly Pair[]): string =>
  pairs
    .map(
      ([source, target]) =>
        `${findLink(graph, source, target) < 0 ? "add" : "remove"} ${graph.ids[source]} → ${graph.ids[target]}`,
    )
    .join(", and ");
