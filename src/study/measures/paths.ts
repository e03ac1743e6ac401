// The measures that come from shortest paths: one breadth-first search from each node.
import { nodeCount, type Links } from "../../graph/graph";
import { progressOver, type OnProgress } from "../progress";

interface PathSearch {
  /** The nodes reached, nearest first; the source is the first. */
  readonly reached: Int32Array;
  /** -1 for a node that was not reached. */
  readonly distance: Int32Array;
  /** The number of shortest paths from the source. */
  readonly paths: Float64Array;
}

function* searchFromEach(links: Links, onProgress?: OnProgress): Generator<PathSearch> {
  const { starts, targets } = links;
  const count = nodeCount(links);
  const queue = new Int32Array(count);
  const distance = new Int32Array(count).fill(-1);
  const paths = new Float64Array(count);
  const report = progressOver(count, onProgress);
  for (let source = 0; source < count; source++) {
    const reached = queue.subarray(0, search(source));
    yield { reached, distance, paths };
    for (const node of reached) distance[node] = -1;
    report(source + 1);
  }

  function search(source: number): number {
    queue[0] = source;
    distance[source] = 0;
    paths[source] = 1;
    let length = 1;
    for (let head = 0; head < length; head++) {
      const node = queue[head];
      const further = distance[node] + 1;
      for (let link = starts[node]; link < starts[node + 1]; link++) {
        const target = targets[link];
        if (distance[target] < 0) {
          distance[target] = further;
          paths[target] = paths[node];
          queue[length++] = target;
        } else if (distance[target] === further) paths[target] += paths[node];
      }
    }
    return length;
  }
}

/** Brandes's algorithm. */
export function betweenness(links: Links, onProgress?: OnProgress): Float64Array {
  const { starts, targets } = links;
  const count = nodeCount(links);
  const totals = new Float64Array(count);
  const perPath = new Float64Array(count);
  for (const { reached, distance, paths } of searchFromEach(links, onProgress)) {
    for (let place = reached.length - 1; place > 0; place--) {
      const node = reached[place];
      const further = distance[node] + 1;
      let onward = 0;
      for (let link = starts[node]; link < starts[node + 1]; link++) {
        if (distance[targets[link]] === further) onward += perPath[targets[link]];
      }
      totals[node] += paths[node] * onward;
      perPath[node] = 1 / paths[node] + onward;
    }
  }
  return count > 2 ? totals.map((total) => total / ((count - 1) * (count - 2))) : totals;
}

/** With r nodes that can reach a node at total distance s: (r/s) · (r/(n−1)). */
export function closeness(links: Links, onProgress?: OnProgress): Float64Array {
  const count = nodeCount(links);
  const reachers = new Float64Array(count);
  const distances = new Float64Array(count);
  for (const { reached, distance } of searchFromEach(links, onProgress)) {
    for (let place = 1; place < reached.length; place++) {
      reachers[reached[place]]++;
      distances[reached[place]] += distance[reached[place]];
    }
  }
  return reachers.map((r, node) => (r === 0 ? 0 : (r / distances[node]) * (r / (count - 1))));
}
