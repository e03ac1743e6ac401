import { badSetting } from "../graph/errors";
import { nodeCalled, type Graph } from "../graph/graph";
import { counted, shortened } from "../graph/words";
import { parseNodeMix, ZERO_START } from "./nodeMix";
import { normalise } from "./vectors";

type MixSetting = "teleport" | "start";

export const isZeroStart = (start: string): boolean => start.trim() === ZERO_START;

export const evenVector = (nodeCount: number): Float64Array =>
  new Float64Array(nodeCount).fill(1 / nodeCount);

/** The value of `teleport` or `start`, as a vector of total 1 (or 0, for the start `zero`). */
export function mixVector(graph: Graph, key: MixSetting, text: string): Float64Array {
  const vector = new Float64Array(graph.ids.length);
  if (key === "start" && isZeroStart(text)) return vector;
  const weights = mixWeights(graph, key, text);
  if (weights.size === 0) return evenVector(vector.length);
  for (const [node, weight] of weights) vector[node] = weight;
  return normalise(vector);
}

/** The weight of each node that is named. Their total is finite. */
export function mixWeights(graph: Graph, key: MixSetting, text: string): Map<number, number> {
  const mix = parseNodeMix(text);
  const scale = mix.some(([, weight]) => weight > 1e250) ? 2 ** -64 : 1;
  const weights = new Map<number, number>();
  for (const [name, weight] of mix) {
    const node = findNode(graph, key, name);
    weights.set(node, (weights.get(node) ?? 0) + weight * scale);
  }
  return weights;
}

function findNode(graph: Graph, key: MixSetting, name: string): number {
  const node = nodeCalled(graph, name);
  if (node >= 0) return node;
  const labels = graph.labels ?? [];
  const first = labels.indexOf(name);
  const named = `${key} names "${shortened(name)}"`;
  if (first < 0) throw badSetting(`${named}, which is not a node of this graph.`);
  const sharing = counted(labels.filter((label) => label === name).length, "node");
  throw badSetting(
    `${named}, which is the label of ${sharing}: give an id instead, such as "${shortened(graph.ids[first])}".`,
  );
}
