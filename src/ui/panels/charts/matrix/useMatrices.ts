import { useMemo } from "react";
import { findExample } from "../../../../content/examples";
import { useCurrentRun } from "../../../../state/runs/runs";
import { MOST_MATRIX_NODES } from "../../../../study/matrices/matrices";
import type { PrintedMatrix } from "../../../../study/printed/printedTypes";
import { useJob, type Job } from "../../../kit/useJob";

export type MatrixSource = PrintedMatrix["source"];

/** As the example's article prints its matrices, or else as the step's formula has it. */
export function usualSource(example?: string): MatrixSource {
  const tables = findExample(example ?? "")?.walk.stops.flatMap(({ printed }) => printed ?? []);
  return tables?.findLast((table) => table.kind === "matrix")?.source ?? "column";
}

/** The current run's matrices, unless there are too many nodes to write them out. */
export function useMatrices(): Job<"writeMatrices"> {
  const { graph, settings } = useCurrentRun();
  const count = graph.ids.length;
  return useJob(
    "writeMatrices",
    useMemo(
      () => (count > 0 && count <= MOST_MATRIX_NODES ? { graph, settings } : undefined),
      [graph, settings, count],
    ),
  );
}
