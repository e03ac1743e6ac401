import { useMemo } from "react";
import { nodeOf, type Graph } from "../../../../graph/graph";
import { nameOf } from "../../../../picture/names";
import { useDrawn, type Drawn } from "../../../../state/runs/drawn";
import { cssColour } from "../../../kit/colours";

export interface ChartedNode {
  readonly node: number;
  readonly id: string;
  readonly label: string;
  readonly colour: string;
}

/** The nodes that get a line or a bar: those with a colour, which in a big graph are the leaders and the selection. */
export const chartedNodes = (graph: Graph, colours: Drawn["colours"]): ChartedNode[] =>
  [...colours].flatMap(([id, colour]) => {
    const node = nodeOf(graph, id);
    return node < 0 ? [] : { node, id, label: nameOf(graph, node, 16), colour: cssColour(colour) };
  });

export function useChartedNodes(graph: Graph): ChartedNode[] {
  const colours = useDrawn((drawn) => drawn.colours);
  return useMemo(() => chartedNodes(graph, colours), [graph, colours]);
}
