import { useMemo } from "react";
import { FOLLOWED } from "../../../../picture/step/phases";
import type { Sinks } from "../../../../study/groups/sinks";
import type { Run } from "../../../../study/history/run";
import { DEFAULTS } from "../../../../rank/settings";
import { useDoc } from "../../../../state/document/document";
import { useJob } from "../../../kit/useJob";

/** Where the rank of a graph too big to follow may gather. It is surveyed once, after it is first drawn. */
export function useSinks({ graph, settings: { direction, loops }, steps }: Run): Sinks | undefined {
  const placed = useDoc(({ positions }) => positions.size > 0);
  const due = graph.ids.length > FOLLOWED.nodes && steps.length > 0 && placed;
  const input = useMemo(
    () => (due ? { graph, settings: { ...DEFAULTS, direction, loops } } : undefined),
    [due, graph, direction, loops],
  );
  const job = useJob("surveyGraph", input);
  return job.input === input ? job.result : undefined;
}
