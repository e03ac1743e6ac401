import { useMemo, type ReactNode } from "react";
import { linkCount, type Graph } from "../../../../graph/graph";
import { counted, listed } from "../../../../graph/words";
import { nameOf } from "../../../../picture/names";
import { useRuns } from "../../../../state/runs/runs";

const MOST_DESCRIBED = 30;

function describeGraph(graph: Graph): string {
  const size = `${counted(graph.ids.length, "node")} and ${counted(linkCount(graph), "link")}.`;
  if (graph.ids.length > MOST_DESCRIBED) return `${size} Select a node in the table to hear its links.`;
  const name = (node: number): string => nameOf(graph, node, 40);
  const sentences = graph.ids.map((_, node) => {
    const targets = [...graph.targets.subarray(graph.starts[node], graph.starts[node + 1])];
    return `${name(node)} links to ${listed(targets.map(name), "and", 12) || "nothing"}.`;
  });
  return [size, ...sentences].join(" ");
}

/** The picture's text equivalent. */
export function GraphText({ id }: { readonly id: string }): ReactNode {
  const graph = useRuns((runs) => runs.graph);
  return (
    <p id={id} className="spoken">
      {useMemo(() => describeGraph(graph), [graph])}
    </p>
  );
}
