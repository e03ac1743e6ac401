import { labelOf, nodeOf, type Graph } from "../graph/graph";

/** The nodes that typed text may mean: one of just that name, then those that start with it, then those that hold it. */
export function nodesMatching(graph: Graph, text: string, most: number): number[] {
  const wanted = text.toLowerCase();
  const exact = [graph.labels?.indexOf(text) ?? -1, nodeOf(graph, text)].filter((node) => node >= 0);
  const [equal, starting, holding]: number[][] = [[], [], []];
  for (let node = 0; node < graph.ids.length && starting.length < most; node++) {
    const label = labelOf(graph, node).toLowerCase();
    if (label.includes(wanted))
      (label === wanted ? equal : label.startsWith(wanted) ? starting : holding).push(node);
  }
  return [...new Set([...exact, ...equal, ...starting, ...holding.slice(0, most)])].slice(0, most);
}
