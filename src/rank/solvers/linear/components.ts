import { byRowLength, type Shares } from "../../shares";

/** The strongly connected components, numbered so that rank only ever flows on to a later one. */
export interface Components {
  readonly count: number;
  readonly componentOf: Int32Array;
  /** The nodes of component c are at `starts[c]` up to `starts[c + 1]`. */
  readonly starts: Int32Array;
  readonly nodes: Int32Array;
}

export function findComponents(shares: Shares): Components {
  const { componentOf, count } = numberComponents(shares);
  const starts = new Int32Array(count + 1);
  for (let node = 0; node < componentOf.length; node++) starts[componentOf[node] + 1]++;
  for (let component = 0; component < count; component++) starts[component + 1] += starts[component];
  const next = starts.slice();
  const nodes = new Int32Array(componentOf.length);
  const order = byRowLength(shares);
  for (let at = 0; at < order.length; at++) nodes[next[componentOf[order[at]]]++] = order[at];
  return { count, componentOf, starts, nodes };
}

const UNSEEN = 0;
const PLACED = 2 ** 31 - 1;

/** Tarjan's algorithm, searching upstream, with its own stack since paths can be a million nodes long. */
export function numberComponents({ starts, sources }: Omit<Shares, "values">): {
  componentOf: Int32Array;
  count: number;
} {
  const nodeCount = starts.length - 1;
  const componentOf = new Int32Array(nodeCount);
  const seenAt = new Int32Array(nodeCount);
  const unplaced = new Int32Array(nodeCount);
  // For each node on the path: the node, its next entry in M, and the earliest node that it is known to reach.
  const path = new Int32Array(3 * nodeCount);
  let count = 0;
  let seen = 0;
  let waiting = 0;

  for (let root = 0; root < nodeCount; root++) {
    if (seenAt[root] !== UNSEEN) continue;
    let depth = 0;
    let node = root;
    let entry = starts[node];
    let earliest = (seenAt[node] = ++seen);
    unplaced[waiting++] = node;
    for (;;) {
      const end = starts[node + 1];
      for (; entry < end && seenAt[sources[entry]] !== UNSEEN; entry++) {
        earliest = Math.min(earliest, seenAt[sources[entry]]);
      }
      if (entry < end) {
        path[depth++] = node;
        path[depth++] = entry + 1;
        path[depth++] = earliest;
        node = unplaced[waiting++] = sources[entry];
        entry = starts[node];
        earliest = seenAt[node] = ++seen;
        continue;
      }
      if (earliest === seenAt[node]) {
        do {
          componentOf[unplaced[--waiting]] = count;
          seenAt[unplaced[waiting]] = PLACED;
        } while (unplaced[waiting] !== node);
        count++;
      }
      if (depth === 0) break;
      earliest = Math.min(earliest, path[--depth]);
      entry = path[--depth];
      node = path[--depth];
    }
  }
  return { componentOf, count };
}
