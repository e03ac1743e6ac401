// The bow tie: a core, what leads into it and out of it, and the places where rank ends up.
import { nodeCount, type Links } from "../../graph/graph";
import { transposed, unweighted } from "../../rank/links";
import { numberComponents } from "../../rank/solvers/linear/components";
import { groupByName, type Grouping } from "./grouping";

export const STRUCTURE = {
  deadEnds: "Dead ends",
  core: "Core",
  traps: "Traps",
  into: "Into the core",
  outOf: "Out of the core",
  elsewhere: "Elsewhere",
} as const;

/** 1 for each node that a path leads to from `first`. */
function reachedFrom(first: number, links: Links): Uint8Array {
  const { starts, targets } = links;
  const reached = new Uint8Array(nodeCount(links));
  if (first < 0) return reached;
  const queue = new Int32Array(reached.length);
  reached[(queue[0] = first)] = 1;
  for (let at = 0, length = 1; at < length; at++) {
    for (let link = starts[queue[at]]; link < starts[queue[at] + 1]; link++) {
      if (!reached[targets[link]]) reached[(queue[length++] = targets[link])] = 1;
    }
  }
  return reached;
}

const known = new WeakMap<Links["targets"], Grouping>();

/** `links` are those after `direction` and `loops`. Their weights play no part. */
export function groupByStructure(links: Links): Grouping {
  const grouping = known.get(links.targets) ?? findStructure(links);
  known.set(links.targets, grouping);
  return grouping;
}

function findStructure(links: Links): Grouping {
  const { starts, targets } = links;
  // The strongly connected parts are the same whichever way the links are followed.
  const { componentOf, count } = numberComponents({ starts, sources: targets });
  const sizes = new Int32Array(count);
  const isLeft = new Uint8Array(count);
  componentOf.forEach((part, node) => {
    sizes[part]++;
    for (let link = starts[node]; link < starts[node + 1]; link++)
      if (componentOf[targets[link]] !== part) isLeft[part] = 1;
  });
  const largest = sizes.reduce((most, size) => Math.max(most, size), 2);
  const inCore = componentOf.findIndex((part) => sizes[part] === largest);
  const [after, before] = [links, transposed(unweighted(links))].map((way) => reachedFrom(inCore, way));

  return groupByName(nodeCount(links), (node) => {
    if (starts[node] === starts[node + 1]) return STRUCTURE.deadEnds;
    if (before[node] && after[node]) return STRUCTURE.core;
    if (!isLeft[componentOf[node]]) return STRUCTURE.traps;
    if (before[node]) return STRUCTURE.into;
    return after[node] ? STRUCTURE.outOf : STRUCTURE.elsewhere;
  });
}
