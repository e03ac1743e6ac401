// Rank adds up, so a group's figures are sums over the real run.
import type { Link } from "../../graph/graph";
import type { Model } from "../../rank/model";
import type { Grouping } from "./grouping";

export function sumByGroup({ names, groupOf }: Grouping, values: Float64Array): Float64Array {
  const sums = new Float64Array(names.length);
  for (let node = 0; node < groupOf.length; node++) sums[groupOf[node]] += values[node];
  return sums;
}

/** What the links from group to group carry in a step from `ranks`: d × share × rank. Largest first. */
export function flowsBetween(
  { names, groupOf }: Grouping,
  { shares, settings }: Model,
  ranks: Float64Array,
): Link[] {
  const { starts, sources, values } = shares;
  const carried = new Map<number, number>();
  for (let node = 0; node < groupOf.length; node++) {
    for (let entry = starts[node]; entry < starts[node + 1]; entry++) {
      const pair = groupOf[sources[entry]] * names.length + groupOf[node];
      carried.set(pair, (carried.get(pair) ?? 0) + settings.d * values[entry] * ranks[sources[entry]]);
    }
  }
  return [...carried]
    .sort(([pair, amount], [otherPair, other]) => other - amount || pair - otherPair)
    .map(([pair, weight]) => ({
      source: Math.floor(pair / names.length),
      target: pair % names.length,
      weight,
    }));
}
