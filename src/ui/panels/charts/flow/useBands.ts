import { useMemo } from "react";
import { coloursOfGroups } from "../../../../picture/groups";
import { bandsFor } from "../../../../picture/step/bands";
import type { Partition } from "../../../../study/groups/grouping";
import type { Run } from "../../../../study/history/run";
import { cssColour } from "../../../kit/colours";
import { chartedNodes, useChartedNodes } from "../../common/nodes/useChartedNodes";

export interface BandLook {
  readonly label: string;
  readonly colour: string;
  /** Where the band is one node, or a group. */
  readonly id?: string;
}

export interface NamedBands extends Partition {
  readonly looks: readonly BandLook[];
}

/** A band for each group; or for each node that has a colour, and one for the rest. */
export function useBands({ graph, groups }: Run): NamedBands {
  const charted = useChartedNodes(graph);
  return useMemo(() => {
    if (groups) return { ...groups, looks: chartedNodes(graph, coloursOfGroups(groups)) };
    const own = charted.map(({ node }) => node);
    const bands = bandsFor(own, graph.ids.length);
    return {
      ...bands,
      looks: [...charted, { label: "the rest", colour: cssColour() }].slice(0, bands.count),
    };
  }, [graph, groups, charted]);
}
