import { useMemo } from "react";
import type { Graph } from "../../../../graph/graph";
import { bandsFor, type Bands } from "../../../../picture/step/bands";
import { cssColour } from "../../../kit/colours";
import { useChartedNodes } from "../../common/nodes/useChartedNodes";

export interface BandLook {
  readonly label: string;
  readonly colour: string;
  /** Where the band is one node. */
  readonly id?: string;
}

export interface NamedBands extends Bands {
  readonly looks: readonly BandLook[];
}

/** A band for each node that has a colour, and one for the rest. */
export function useBands(graph: Graph): NamedBands {
  const charted = useChartedNodes(graph);
  return useMemo(() => {
    const own = charted.map(({ node }) => node);
    const bands = bandsFor(own, graph.ids.length);
    return {
      ...bands,
      looks: [...charted, { label: "the rest", colour: cssColour() }].slice(0, bands.count),
    };
  }, [graph, charted]);
}
