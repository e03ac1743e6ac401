// The groups that the page shows: a dozen at most, in the order in which they are drawn.
import type { Graph } from "../../graph/graph";
import { bestFirst, leaders } from "../../rank/order";
import { columnOf, type GroupBy } from "./groupBy";
import type { Grouping } from "./grouping";
import { STRUCTURE } from "./structure";
import { sumByGroup } from "./sums";

export const MOST_GROUPS = 12;
export const OTHER = "Other";

export interface Groups extends Grouping {
  readonly by: GroupBy;
  /** The groups as nodes without links, so that what draws, names and charts nodes serves them too. */
  readonly asNodes: Graph;
  /** Where the smallest have become Other: all of them, apart. */
  readonly unfolded?: Grouping;
}

/** No file or field can give a node an id that starts like this. */
const MARK = "\0";

export const groupId = (name: string): string => MARK + name;

/** Undefined for a node's id. */
export const groupNamedBy = (id: string): string | undefined =>
  id.startsWith(MARK) ? id.slice(MARK.length) : undefined;

/** From where rank sets out to where it ends up. */
const { into, core, outOf, traps, deadEnds, elsewhere } = STRUCTURE;
export const DOWNSTREAM: readonly string[] = [into, core, outOf, traps, deadEnds, elsewhere];

/** A bare number beside a rank would read as another rank. */
function labelFor(name: string, by: GroupBy): string {
  const column = columnOf(by);
  return column !== undefined && !/\p{L}/u.test(name) ? `${column} ${name}` : name;
}

/** Largest first by `ranks`, unless they are the structure's. Past twelve, the smallest become Other. */
export function shownGroups(grouping: Grouping, by: GroupBy, ranks: Float64Array): Groups {
  const largestFirst = Array.from(bestFirst(sumByGroup(grouping, ranks)), (group) => grouping.names[group]);
  const tooMany = largestFirst.length > MOST_GROUPS;
  const names =
    by === "structure"
      ? DOWNSTREAM.filter((name) => largestFirst.includes(name))
      : tooMany
        ? [...largestFirst.filter((name) => name !== OTHER).slice(0, MOST_GROUPS - 1), OTHER]
        : largestFirst;
  const last = names.length - 1;
  const placeOf = grouping.names.map((name) => (names.includes(name) ? names.indexOf(name) : last));
  const sizes = names.map(() => 0);
  grouping.sizes.forEach((size, group) => (sizes[placeOf[group]] += size));
  return {
    by,
    count: names.length,
    names,
    sizes,
    groupOf: grouping.groupOf.map((group) => placeOf[group]),
    unfolded: tooMany ? grouping : undefined,
    asNodes: {
      ids: names.map(groupId),
      labels: names.map((name) => labelFor(name, by)),
      starts: new Int32Array(names.length + 1),
      targets: new Int32Array(0),
      weights: new Float64Array(0),
    },
  };
}

/** The nodes of a group, best first. */
export function leadersOf(
  { groupOf, sizes }: Grouping,
  group: number,
  ranks: Float64Array,
  count: number,
): number[] {
  const own = ranks.map((rank, node) => (groupOf[node] === group ? rank : -1));
  return leaders(own, Math.min(count, sizes[group]));
}
