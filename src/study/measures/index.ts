// Other measures of importance. All ignore weights and self-links, and follow `direction`.
import { linkCount, nodeCount, type Graph, type Links } from "../../graph/graph";
import { degrees, followedLinks } from "../../rank/links";
import type { Settings } from "../../rank/settings";
import type { OnProgress } from "../progress";
import { hits } from "./hits";
import { betweenness, closeness } from "./paths";

export interface Measure {
  readonly label: string;
  readonly help: string;
  /** About how many times it visits each link. */
  readonly passes: (nodeCount: number) => number;
  readonly compute: (links: Links, onProgress?: OnProgress) => Float64Array;
}

const USUAL_HITS_PASSES = 200;

export const MEASURES = {
  "in-degree": {
    label: "In-degree",
    help: "How many links lead to the node.",
    passes: () => 1,
    compute: (links) => Float64Array.from(degrees(links).into),
  },
  betweenness: {
    label: "Betweenness",
    help: "The part of all shortest paths that pass through the node.",
    passes: (nodes) => 2 * nodes,
    compute: betweenness,
  },
  closeness: {
    label: "Closeness",
    help: "How many nodes can reach the node, and in how few links.",
    passes: (nodes) => nodes,
    compute: closeness,
  },
  authority: {
    label: "Authority",
    help: "High when good hubs link to the node (HITS).",
    passes: () => USUAL_HITS_PASSES,
    compute: (links, onProgress) => hits(links, onProgress).authority,
  },
  hub: {
    label: "Hub",
    help: "High when the node links to good authorities (HITS).",
    passes: () => USUAL_HITS_PASSES,
    compute: (links, onProgress) => hits(links, onProgress).hub,
  },
} as const satisfies Record<string, Measure>;

export type MeasureName = keyof typeof MEASURES;

export const MEASURE_NAMES = Object.keys(MEASURES) as MeasureName[];

export interface MeasureCost {
  /** A rough figure, on the high side where most nodes reach few others. */
  readonly seconds: number;
  /** Whether to start at once, to ask first, or not to offer it. */
  readonly advice: "run" | "ask" | "refuse";
}

const VISITS_A_SECOND = 1.5e8;
const ASK_BEYOND = 5;
const REFUSE_BEYOND = 600;

export function measureCost(name: MeasureName, graph: Graph, { direction }: Settings): MeasureCost {
  const size = nodeCount(graph) + linkCount(graph) * (direction === "both" ? 2 : 1);
  const seconds = (MEASURES[name].passes(nodeCount(graph)) * size) / VISITS_A_SECOND;
  return { seconds, advice: seconds > REFUSE_BEYOND ? "refuse" : seconds > ASK_BEYOND ? "ask" : "run" };
}

/** A value for each node. Of the settings, only `direction` counts. */
export function computeMeasure(
  name: MeasureName,
  graph: Graph,
  settings: Settings,
  onProgress?: OnProgress,
): Float64Array {
  const { compute }: Measure = MEASURES[name];
  return compute(followedLinks(graph, { ...settings, loops: "ignore" }), onProgress);
}
