import { eachLink, labelOf, linkCount, nodeCount } from "../../graph/graph";
import { counted } from "../../graph/words";
import type { ReadingTrial } from "./judge";

/** Enough of a reading to draw it small: its first nodes, and the links among them. */
export interface Sketch {
  readonly way: string;
  /** "4 nodes, 5 links", unless only the start of the text was read. */
  readonly size?: string;
  readonly names: readonly string[];
  readonly links: readonly (readonly [source: number, target: number])[];
}

const MOST_NODES = 10;

export function sketchOf({ offer, draft, graph }: ReadingTrial): Sketch {
  const shown = Math.min(MOST_NODES, nodeCount(graph));
  const links: [number, number][] = [];
  for (const { source, target } of eachLink(graph)) {
    if (source >= shown) break;
    if (target < shown) links.push([source, target]);
  }
  return {
    way: offer.way,
    size: draft.whole
      ? `${counted(nodeCount(graph), "node")}, ${counted(linkCount(graph), "link")}`
      : undefined,
    names: Array.from({ length: shown }, (_, node) => labelOf(graph, node)),
    links,
  };
}
