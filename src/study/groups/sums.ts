// Rank adds up, so a group's figures are sums over the real run.
import type { Link } from "../../graph/graph";
import type { Model, Shares } from "../../rank/model";
import type { Partition } from "./grouping";

export function sumByGroup({ count, groupOf }: Partition, values: Float64Array): Float64Array {
  const sums = new Float64Array(count);
  for (let node = 0; node < groupOf.length; node++) sums[groupOf[node]] += values[node];
  return sums;
}

/** By target group and then source group: `part` × share × rank, summed over the links into nodes that are not left out. */
export function carriedBetween(
  { count, groupOf }: Partition,
  { starts, sources, values }: Shares,
  ranks: Float64Array,
  part = 1,
  isLeftOut?: Uint8Array,
): Float64Array {
  const carried = new Float64Array(count * count);
  for (let node = 0; node < ranks.length; node++) {
    if (isLeftOut?.[node]) continue;
    const row = groupOf[node] * count;
    for (let entry = starts[node], end = starts[node + 1]; entry < end; entry++)
      carried[row + groupOf[sources[entry]]] += part * values[entry] * ranks[sources[entry]];
  }
  return carried;
}

/**
 * The same with d for the part, as a list of the pairs that have a link, largest first. It is slower, but a column
 * can make as many groups as there are nodes, and no table of all their pairs would fit in memory.
 */
export function flowsBetween(
  { count, groupOf }: Partition,
  { shares, settings }: Model,
  ranks: Float64Array,
): Link[] {
  const { starts, sources, values } = shares;
  const carried = new Map<number, number>();
  for (let node = 0; node < groupOf.length; node++) {
    for (let entry = starts[node]; entry < starts[node + 1]; entry++) {
      const pair = groupOf[sources[entry]] * count + groupOf[node];
      carried.set(pair, (carried.get(pair) ?? 0) + settings.d * values[entry] * ranks[sources[entry]]);
    }
  }
  return [...carried]
    .sort(([pair, amount], [otherPair, other]) => other - amount || pair - otherPair)
    .map(([pair, weight]) => ({
      source: Math.floor(pair / count),
      target: pair % count,
      weight,
    }));
}
