// A run's result, as the library returns it and the command prints it.
import { labelOf, linkCount, type Graph } from "../graph/graph";
import { bestFirst } from "../rank/order";
import { shownRanks } from "../rank/resolve";
import type { Ending } from "../rank/run";
import type { Settings } from "../rank/settings";
import type { RankedNode, RankReport } from "./types";

export function rankedNodes(graph: Graph, settings: Settings, ranks: Float64Array): RankedNode[] {
  const shown = shownRanks(settings, ranks);
  return Array.from(bestFirst(ranks), (node) => ({
    id: graph.ids[node],
    label: labelOf(graph, node),
    rank: shown[node],
  }));
}

export function reportOf(
  graph: Graph,
  settings: Settings,
  { status, steps, period, ranks }: Ending & { readonly ranks: Float64Array },
): RankReport {
  return {
    status,
    steps,
    ...(period !== undefined && { period }),
    nodes: graph.ids.length,
    links: linkCount(graph),
    ranks: status === "diverged" ? [] : rankedNodes(graph, settings, ranks),
  };
}
