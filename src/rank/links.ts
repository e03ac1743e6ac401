// The links that rank follows: the graph's own, after `direction` and `loops`.
import { badSetting } from "../graph/errors";
import { linkCount, nodeCount, type Links } from "../graph/graph";
import { LinkList } from "../graph/links";
import type { Settings } from "./settings";

export function followedLinks(
  graph: Links,
  { direction, loops }: Pick<Settings, "direction" | "loops">,
): Links {
  const { starts, targets, weights } = graph;
  if (direction === "forward" && loops === "keep") return { starts, targets, weights };

  const list = new LinkList(linkCount(graph) * (direction === "both" ? 2 : 1));
  for (let source = 0; source < nodeCount(graph); source++) {
    for (let link = starts[source]; link < starts[source + 1]; link++) {
      const target = targets[link];
      if (target === source) {
        if (loops === "keep") list.add(source, source, weights[link]);
        continue;
      }
      if (direction !== "reverse") list.add(source, target, weights[link]);
      if (direction !== "forward") list.add(target, source, weights[link]);
    }
  }
  const links = list.group(nodeCount(graph));
  if (links.weights.includes(Infinity)) {
    throw badSetting(
      "With direction=both, a link and its mirror image weigh more than a number can hold: scale the weights down.",
    );
  }
  return links;
}

/** I(v) and O(v): how many distinct links go into and out of each node. */
export function degrees(links: Links): { into: Int32Array; outOf: Int32Array } {
  const { starts, targets } = links;
  const into = new Int32Array(nodeCount(links));
  for (let link = 0; link < targets.length; link++) into[targets[link]]++;
  return { into, outOf: into.map((_, node) => starts[node + 1] - starts[node]) };
}

/** The matrix A: every link with weight 1, those of weight 0 too. */
export const unweighted = ({ starts, targets }: Links): Links => ({
  starts,
  targets,
  weights: new Float64Array(targets.length).fill(1),
});

export function weighsAllAs(weight: number, { weights }: Links): boolean {
  for (let link = 0; link < weights.length; link++) if (weights[link] !== weight) return false;
  return true;
}

/** out(u): the total weight of each node's links. */
export function outWeights(links: Links): Float64Array {
  const { starts, weights } = links;
  const out = new Float64Array(nodeCount(links));
  for (let node = 0; node < out.length; node++) {
    let total = 0;
    for (let link = starts[node]; link < starts[node + 1]; link++) total += weights[link];
    out[node] = total;
  }
  return out;
}

/** Every link turned round, less those of weight 0. */
export function transposed(links: Links): Links {
  const { starts: oldStarts, targets: oldTargets, weights: oldWeights } = links;
  const count = nodeCount(links);
  const starts = new Int32Array(count + 1);
  for (let link = 0; link < oldTargets.length; link++) {
    if (oldWeights[link] !== 0) starts[oldTargets[link] + 1]++;
  }
  for (let node = 0; node < count; node++) starts[node + 1] += starts[node];

  const next = starts.slice();
  const targets = new Int32Array(starts[count]);
  const weights = new Float64Array(starts[count]);
  for (let node = 0, link = 0; node < count; node++) {
    for (const end = oldStarts[node + 1]; link < end; link++) {
      if (oldWeights[link] === 0) continue;
      const place = next[oldTargets[link]]++;
      targets[place] = node;
      weights[place] = oldWeights[link];
    }
  }
  return { starts, targets, weights };
}
