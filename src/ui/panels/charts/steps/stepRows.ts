// The table of steps, as it is both shown and copied.
import type { Cell, CopiedTable } from "../../../../formats/writers/table";
import { labelOf } from "../../../../graph/graph";
import { scaleFactor } from "../../../../rank/resolve";
import type { ExactStep } from "../../../../study/exact/exactSteps";
import type { Run } from "../../../../study/history/run";

export interface StepRows {
  readonly indexes: readonly number[];
  readonly exact?: boolean;
  /** The nodes' ranks in one row, and then the total of all ranks. */
  readonly cellsAt: (row: number) => Cell[];
}

export function decimalRows({ steps, settings, ending }: Run, nodes: readonly number[]): StepRows {
  // A run that diverges with no steps has no ranks to show.
  const shown = ending?.direct && ending.status === "diverged" ? [] : steps;
  return {
    indexes: shown.map(({ index }) => index),
    cellsAt(row) {
      const { ranks, total } = shown[row];
      const scale = scaleFactor(settings, ranks);
      return [...nodes.map((node) => ranks[node] * scale), total * scale];
    },
  };
}

export const exactRows = (steps: readonly ExactStep[], nodes: readonly number[]): StepRows => ({
  indexes: [...steps.keys()],
  exact: true,
  cellsAt: (row) =>
    [...nodes.map((node) => steps[row].ranks[node]), steps[row].total].map((fraction) => ({ fraction })),
});

export function tableOf(
  { graph, ending }: Run,
  nodes: readonly number[],
  rows: StepRows,
  decimals: number,
): CopiedTable {
  return {
    header: ["Step", ...nodes.map((node) => labelOf(graph, node)), "Total"],
    rows: rows.indexes.map((index, row) => [ending?.direct ? "Limit" : index, ...rows.cellsAt(row)]),
    decimals,
  };
}
