import { labelOf, nodeOf } from "../../graph/graph";
import { useDrawn } from "../../state/drawn";
import { shortName } from "../names";
import { currentPalette } from "../picture/palette";
import type { LegendEntry } from "./slide";

/** The nodes that have a colour. */
export function colouredNodes(): (LegendEntry & { readonly node: number })[] {
  const { graph, colours } = useDrawn.getState();
  return [...colours].flatMap(([id, colour]) => {
    const node = nodeOf(graph, id);
    return node < 0
      ? []
      : { node, label: shortName(labelOf(graph, node), 32), colour: currentPalette().nodes[colour] };
  });
}
