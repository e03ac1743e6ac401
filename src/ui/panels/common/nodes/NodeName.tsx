import type { ReactNode } from "react";
import type { Graph } from "../../../../graph/graph";
import { nameOf } from "../../../../picture/names";
import { cssVariables } from "../../../kit/cssVariables";
import { useNodeColour } from "./NodeDot";

interface Props {
  readonly graph: Graph;
  readonly node: number;
  /** In letters. */
  readonly most?: number;
}

/** Upright and in its colour, so that among symbols node D is never taken for a matrix. */
export function NodeName({ graph, node, most }: Props): ReactNode {
  return (
    <bdi className="nodeName" style={cssVariables({ colour: useNodeColour(graph.ids[node]) })}>
      {nameOf(graph, node, most)}
    </bdi>
  );
}
