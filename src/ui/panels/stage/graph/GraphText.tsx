import { useMemo, type ReactNode } from "react";
import { linkCount, type Graph } from "../../../../graph/graph";
import { counted, formatCount } from "../../../../graph/words";
import { inList, say, sentences, type Words } from "../../../../picture/captions/narrator";
import { nameOf } from "../../../../picture/names";
import { useDrawn } from "../../../../state/runs/drawn";
import { useRuns } from "../../../../state/runs/runs";
import type { Groups } from "../../../../study/groups/groups";
import { Mentioning } from "../../common/nodes/Mentioning";

const MOST_DESCRIBED = 30;
const MOST_TARGETS = 12;

function describeGraph(graph: Graph): Words {
  const size = `${counted(graph.ids.length, "node")} and ${counted(linkCount(graph), "link")}.`;
  if (graph.ids.length > MOST_DESCRIBED) return say`${size} Select a node in the table to hear its links.`;
  const name = (node: number): Words => [{ id: graph.ids[node], name: nameOf(graph, node, 40) }];
  const links = graph.ids.map((_, node) => {
    const targets = [...graph.targets.subarray(graph.starts[node], graph.starts[node + 1])];
    const named = targets.slice(0, targets.length > MOST_TARGETS ? MOST_TARGETS - 1 : undefined).map(name);
    if (named.length < targets.length) named.push([`${formatCount(targets.length - named.length)} more`]);
    return say`${name(node)} links to ${named.length > 0 ? inList(named) : "nothing"}.`;
  });
  return sentences([size], ...links);
}

const describeGroups = ({ names }: Groups): string =>
  `${counted(names.length, "group")}. Select one in the table to hear what links bring it.`;

/** The picture's text equivalent. */
export function GraphText({ id }: { readonly id: string }): ReactNode {
  const graph = useRuns((runs) => runs.graph);
  const groups = useDrawn(({ drawnGroups }) => drawnGroups);
  const words = useMemo(() => (groups ? [describeGroups(groups)] : describeGraph(graph)), [graph, groups]);
  return (
    <p id={id} className="spoken">
      <Mentioning words={words} />
    </p>
  );
}
