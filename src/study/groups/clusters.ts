import { UndirectedGraph } from "graphology";
import louvain from "graphology-communities-louvain";
import { labelOf, linkCount, type Graph } from "../../graph/graph";
import { seededRandom } from "../../graph/random";
import { followedLinks } from "../../rank/links";
import { bestFirst } from "../../rank/order";
import { groupByName, type Grouping } from "./grouping";

const SEED = 1;
const NODES_PER_REPORT = 2000;

/** A link counts both ways. Most of the time goes on making the library's graph, so that is the progress. */
function communitiesOf(graph: Graph, onProgress?: (part: number) => void): Record<string, number> {
  const { starts, targets, weights } = followedLinks(graph, { direction: "both", loops: "ignore" });
  const undirected = new UndirectedGraph();
  graph.ids.forEach((_, node) => undirected.addNode(node));
  for (let node = 0; node < graph.ids.length; node++) {
    if (node % NODES_PER_REPORT === 0) onProgress?.((0.8 * starts[node]) / (2 * linkCount(graph) || 1));
    for (let link = starts[node]; link < starts[node + 1]; link++)
      if (node < targets[link] && weights[link] > 0)
        undirected.addEdgeWithKey(link, node, targets[link], { weight: weights[link] });
  }
  return louvain(undirected, { rng: seededRandom(SEED) });
}

/** Louvain communities, each named after the node that leads it in `ranks`. */
export function groupByClusters(
  graph: Graph,
  ranks: Float64Array,
  onProgress?: (part: number) => void,
): Grouping {
  const communityOf = communitiesOf(graph, onProgress);
  const names = new Map<number, string>();
  const taken = new Set<string>();
  for (const node of bestFirst(ranks)) {
    if (names.has(communityOf[node])) continue;
    const label = labelOf(graph, node);
    const name = taken.has(label) ? `${label} (${graph.ids[node]})` : label;
    names.set(communityOf[node], name);
    taken.add(name);
  }
  return groupByName(graph.ids.length, (node) => names.get(communityOf[node]) ?? "");
}
