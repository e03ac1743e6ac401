// Ranks, steps and compared runs as CSV, with every digit.
import { labelOf, type Graph } from "../../graph/graph";
import type { Model } from "../../rank/model";
import { bestFirst, leaders } from "../../rank/order";
import { scaleFactor } from "../../rank/resolve";
import { runSteps } from "../../rank/run";
import type { Grouping } from "../../study/groups/grouping";
import { writeCsv } from "../text/csv";

/** About a million numbers, which a spreadsheet still opens. */
export const STEP_LIMITS = { nodes: 500, steps: 2000 } as const;

export interface RankColumn {
  readonly name: string;
  /** By node, at the scale to be written. Absent for a run that has no result. */
  readonly ranks?: Float64Array;
}

const finite = (value?: number): number | "" => (value !== undefined && Number.isFinite(value) ? value : "");

/** A further column of the table of ranks. `place` counts from 1. */
export type NodeFact = readonly [name: string, of: (node: number, place: number) => string | number];

/** A node's place, its links as the graph has them, its group and its columns. */
export function factsOf(graph: Graph, grouping?: Grouping): NodeFact[] {
  const { starts, targets, columns = [] } = graph;
  const linksIn = new Int32Array(graph.ids.length);
  for (const target of targets) linksIn[target]++;
  const group: NodeFact[] = grouping ? [["Group", (node) => grouping.names[grouping.groupOf[node]]]] : [];
  return [
    ["Place", (_, place) => place],
    ["Links in", (node) => linksIn[node]],
    ["Links out", (node) => starts[node + 1] - starts[node]],
    ...group,
    ...columns.map(({ name, values }): NodeFact => [name, (node) => values[node]]),
  ];
}

/** A row for each node, best first by the first column that has ranks. */
export function writeRanks(
  graph: Graph,
  columns: readonly RankColumn[],
  facts: readonly NodeFact[] = [],
): string {
  const leading = columns.find(({ ranks }) => ranks)?.ranks;
  const rows = Array.from(leading ? bestFirst(leading) : graph.ids.keys(), (node, row) => [
    graph.ids[node],
    ...(graph.labels ? [labelOf(graph, node)] : []),
    ...columns.map(({ ranks }) => finite(ranks?.[node])),
    ...facts.map(([, of]) => of(node, row + 1)),
  ]);
  const names = ["Node", ...(graph.labels ? ["Label"] : []), ...columns.map(({ name }) => name)];
  // A file's own column may be called Rank or Group too.
  const isTaken = (name: string): boolean =>
    names.some((other) => other.toLowerCase() === name.toLowerCase());
  for (const [name] of facts) names.push(isTaken(name) ? `${name} (column)` : name);
  return writeCsv([names, ...rows]);
}

/** A row for each step and a column for each node. Past the limit, the nodes are the best by `lastRanks`. */
export function writeSteps(graph: Graph, model: Model, lastRanks: Float64Array): string {
  const nodes =
    graph.ids.length > STEP_LIMITS.nodes ? leaders(lastRanks, STEP_LIMITS.nodes) : [...graph.ids.keys()];
  const rows: (string | number)[][] = [
    ["Step", ...nodes.map((node) => labelOf(graph, node)), "Total", "Change"],
  ];
  for (const { index, ranks, total, change } of runSteps(model)) {
    const scale = scaleFactor(model.settings, ranks);
    const values = nodes.map((node) => finite(ranks[node] * scale));
    rows.push([index, ...values, finite(total * scale), index === 0 ? "" : finite(change)]);
    if (index >= STEP_LIMITS.steps) break;
  }
  return writeCsv(rows);
}
