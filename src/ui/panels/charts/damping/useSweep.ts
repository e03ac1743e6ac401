import { useMemo } from "react";
import { DEFAULTS } from "../../../../rank/settings";
import { useDrawn } from "../../../../state/runs/drawn";
import { useCurrentRun } from "../../../../state/runs/runs";
import type { Sweep } from "../../../../study/sweep/sweep";
import { useJob, type Job } from "../../../kit/useJob";
import { useSteady } from "../../../kit/useSteady";
import { useSweptNodes } from "../../common/nodes/useSweptNodes";

/** The current run at every damping factor. Moving the slider does not start it again. */
export function useSweep(): { job: Job<"sweep">; sweep?: Sweep } {
  const settings = useSteady({ ...useCurrentRun().settings, d: DEFAULTS.d });
  const graph = useDrawn((drawn) => drawn.graph);
  const groups = useDrawn((drawn) => drawn.groups);
  const leaders = useSweptNodes();
  const swept = groups ?? (leaders?.graph === graph ? leaders.nodes : undefined);
  const job = useJob(
    "sweep",
    useMemo(() => swept && { graph, swept, settings }, [graph, swept, settings]),
  );
  return { job, sweep: job.result ?? job.part?.soFar };
}
