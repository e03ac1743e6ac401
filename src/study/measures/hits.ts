import { nodeCount, type Links } from "../../graph/graph";
import { DISTANCES, normalise } from "../../rank/vectors";
import type { OnProgress } from "../progress";

const MOST_HITS_STEPS = 2000;
const TOLERANCE = 1e-13;

/** Kleinberg's hubs and authorities, from an even start, each scaled to total 1. */
export function hits(links: Links, onProgress?: OnProgress): { authority: Float64Array; hub: Float64Array } {
  const { starts, targets } = links;
  const count = nodeCount(links);
  const authority = new Float64Array(count);
  let hub = new Float64Array(count).fill(1 / count);
  let next = new Float64Array(count);
  for (let step = 1, change = Infinity; step <= MOST_HITS_STEPS && change > TOLERANCE; step++) {
    authority.fill(0);
    for (let node = 0; node < count; node++) {
      for (let link = starts[node]; link < starts[node + 1]; link++) authority[targets[link]] += hub[node];
    }
    normalise(authority);
    next.fill(0);
    for (let node = 0; node < count; node++) {
      for (let link = starts[node]; link < starts[node + 1]; link++) next[node] += authority[targets[link]];
    }
    normalise(next);
    change = DISTANCES.l1(next, hub);
    [hub, next] = [next, hub];
    if (step % 20 === 0) onProgress?.(step / MOST_HITS_STEPS);
  }
  return { authority, hub };
}
