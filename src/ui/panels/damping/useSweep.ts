import { useMemo, useState } from "react";
import type { Graph } from "../../../graph/graph";
import { leaders } from "../../../rank/order";
import { DEFAULTS } from "../../../rank/settings";
import { useCurrentRun } from "../../../state/runs/runs";
import type { Sweep } from "../../../study/sweep/sweep";
import { useJob, type Job } from "../../kit/useJob";
import { useSteady } from "../../kit/useSteady";
import { useChartedNodes } from "../nodes/useChartedNodes";

/** More nodes are swept than are charted, since the leaders change as the slider moves. */
const SWEPT = 24;

/** The current run at every damping factor. Moving the slider does not start it again. */
export function useSweep(): { job: Job<"sweep">; sweep?: Sweep } {
  const run = useCurrentRun();
  const { graph } = run;
  const settings = useSteady({ ...run.settings, d: DEFAULTS.d });
  const charted = useChartedNodes(graph).map(({ node }) => node);

  const [swept, setSwept] = useState<{ graph: Graph; nodes: number[] }>();
  if (swept?.graph !== graph || charted.some((node) => !swept.nodes.includes(node))) {
    const ranks = run.steps.at(-1)?.ranks;
    setSwept({ graph, nodes: [...new Set([...charted, ...(ranks ? leaders(ranks, SWEPT) : [])])] });
  }

  const job = useJob(
    "sweep",
    useMemo(() => (swept?.nodes.length ? { ...swept, settings } : undefined), [swept, settings]),
  );
  return { job, sweep: job.result ?? job.part?.soFar };
}
