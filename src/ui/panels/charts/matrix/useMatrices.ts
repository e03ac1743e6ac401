import { useMemo } from "react";
import { findExample } from "../../../../content/examples";
import { useCurrentRun } from "../../../../state/runs/runs";
import { MOST_MATRIX_NODES, type NamedMatrix } from "../../../../study/matrices/matrices";
import type { PrintedMatrix } from "../../../../study/printed/printedTypes";
import type { JobInput } from "../../../../worker/jobs";
import { useJob, type Job } from "../../../kit/useJob";

export type MatrixSource = PrintedMatrix["source"];

/** As the example's article prints its matrices, or else as the step's formula has it. */
export function usualSource(example?: string): MatrixSource {
  const tables = Object.values(findExample(example ?? "")?.printed ?? {}).flat();
  return tables.findLast((table) => table.kind === "matrix")?.source ?? "column";
}

/** The current run's graph and settings, unless there are too many nodes to write matrices out. */
export function useMatrixScene(): JobInput<"writeMatrices"> | undefined {
  const { graph, settings } = useCurrentRun();
  const count = graph.ids.length;
  return useMemo(
    () => (count > 0 && count <= MOST_MATRIX_NODES ? { graph, settings } : undefined),
    [graph, settings, count],
  );
}

export const useMatrices = (): Job<"writeMatrices"> => useJob("writeMatrices", useMatrixScene());

/** Without a symbol, nothing is worked out. */
export function useExactMatrix(symbol?: NamedMatrix["symbol"]): Job<"writeExactMatrix"> {
  const scene = useMatrixScene();
  return useJob(
    "writeExactMatrix",
    useMemo(() => scene && symbol && { ...scene, symbol }, [scene, symbol]),
  );
}
