import { useState } from "react";
import type { Graph } from "../../../../graph/graph";
import { leaders } from "../../../../rank/order";
import { useCurrentRun } from "../../../../state/runs/runs";
import { useChartedNodes } from "./useChartedNodes";

/** More nodes are swept than are charted, since the leaders change as the slider moves. */
const SWEPT = 24;

/** The nodes that a sweep follows. They stay the same for as long as they include those charted. */
export function useSweptNodes(): { graph: Graph; nodes: number[] } | undefined {
  const { graph, steps } = useCurrentRun();
  const charted = useChartedNodes(graph).map(({ node }) => node);
  const [swept, setSwept] = useState<{ graph: Graph; nodes: number[] }>();
  if (swept?.graph !== graph || charted.some((node) => !swept.nodes.includes(node))) {
    const ranks = steps.at(-1)?.ranks;
    setSwept({ graph, nodes: [...new Set([...charted, ...(ranks ? leaders(ranks, SWEPT) : [])])] });
  }
  return swept?.nodes.length ? swept : undefined;
}
