import type { NodeColumn } from "../../graph/graph";

/** The group of the nodes that have no value in a column. */
export const NONE = "None";

/** Every node in one group. */
export interface Partition {
  readonly count: number;
  /** By node: its group, from 0 to `count` − 1. */
  readonly groupOf: Int32Array;
}

/** Its groups have names, and none is empty. */
export interface Grouping extends Partition {
  readonly names: readonly string[];
  /** How many nodes each group has. */
  readonly sizes: readonly number[];
}

/** The groups come in the order of their first nodes. */
export function groupByName(nodeCount: number, nameOf: (node: number) => string): Grouping {
  const places = new Map<string, number>();
  const groupOf = new Int32Array(nodeCount);
  const sizes: number[] = [];
  for (let node = 0; node < nodeCount; node++) {
    const name = nameOf(node);
    let group = places.get(name);
    if (group === undefined) places.set(name, (group = sizes.push(0) - 1));
    sizes[(groupOf[node] = group)]++;
  }
  return { count: sizes.length, names: [...places.keys()], groupOf, sizes };
}

export const groupByColumn = ({ values }: NodeColumn): Grouping =>
  groupByName(values.length, (node) => values[node] || NONE);
