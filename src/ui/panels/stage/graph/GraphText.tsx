import { useMemo, type ReactNode } from "react";
import { linkCount, type Graph } from "../../../../graph/graph";
import { counted, listed } from "../../../../graph/words";
import { nameOf } from "../../../../picture/names";
import { useDrawn } from "../../../../state/runs/drawn";
import { useRuns } from "../../../../state/runs/runs";
import type { Groups } from "../../../../study/groups/groups";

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

const describeGroups = ({ names }: Groups): string =>
  `${counted(names.length, "group")}. Select one in the table to hear what links bring it.`;

/** The picture's text equivalent. */
export function GraphText({ id }: { readonly id: string }): ReactNode {
  const graph = useRuns((runs) => runs.graph);
  const groups = useDrawn(({ drawnGroups }) => drawnGroups);
  return (
    <p id={id} className="spoken">
      {useMemo(() => (groups ? describeGroups(groups) : describeGraph(graph)), [graph, groups])}
    </p>
  );
}
