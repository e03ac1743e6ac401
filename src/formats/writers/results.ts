// Ranks, steps and compared runs as CSV, with every digit.
import { labelOf, type Graph } from "../../graph/graph";
import type { Model } from "../../rank/model";
import { bestFirst, leaders } from "../../rank/order";
import { scaleFactor } from "../../rank/resolve";
import { runSteps } from "../../rank/run";
import { writeCsv } from "../text/csv";

/** About a million numbers, which a spreadsheet still opens. */
export const STEP_LIMITS = { nodes: 500, steps: 2000 } as const;

export interface RankColumn {
  readonly name: string;
  /** By node, at the scale to be written. Absent for a run that has no result. */
  readonly ranks?: Float64Array;
}

const finite = (value?: number): number | "" => (value !== undefined && Number.isFinite(value) ? value : "");

/** A row for each node, best first by the first column that has ranks. */
export function writeRanks(graph: Graph, columns: readonly RankColumn[]): string {
  const leading = columns.find(({ ranks }) => ranks)?.ranks;
  const rows = Array.from(leading ? bestFirst(leading) : graph.ids.keys(), (node) => [
    graph.ids[node],
    ...(graph.labels ? [labelOf(graph, node)] : []),
    ...columns.map(({ ranks }) => finite(ranks?.[node])),
  ]);
  return writeCsv([
    ["Node", ...(graph.labels ? ["Label"] : []), ...columns.map(({ name }) => name)],
    ...rows,
  ]);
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
