import { removeLinks, reverseLinks, setLink } from "../graph/edits";
import type { Graph } from "../graph/graph";

/** What would have to be done to the graph. */
export interface LinkChange {
  readonly change: "add" | "remove" | "reverse";
  readonly source: number;
  readonly target: number;
}

export function withChange(graph: Graph, { change, source, target }: LinkChange): Graph {
  if (change === "add") return setLink(graph, { source, target, weight: 1 });
  return (change === "remove" ? removeLinks : reverseLinks)(graph, [[source, target]]);
}
