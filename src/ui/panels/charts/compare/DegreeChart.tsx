import { useMemo, type ReactNode } from "react";
import type { Graph } from "../../../../graph/graph";
import { counted } from "../../../../graph/words";
import { formatRank } from "../../../../picture/numbers";
import { scaleFactor } from "../../../../rank/resolve";
import { useCurrentRun } from "../../../../state/runs/runs";
import { isFinished, resultOf } from "../../../../study/history/run";
import type { CloudPoint } from "../../../../study/measures/degreeCloud";
import { useJob } from "../../../kit/useJob";
import { ChartFrame } from "../frame/ChartFrame";
import { useChartedNodes } from "../../common/nodes/useChartedNodes";
import { DegreeDots } from "./DegreeDots";

/** Final rank against the number of incoming links: how far PageRank is more than a count of votes. */
export function DegreeChart(): ReactNode {
  const run = useCurrentRun();
  const { graph, settings } = run;
  const ranks = resultOf(run);
  const charted = useChartedNodes(graph);
  const { input, result } = useJob(
    "plotAgainstDegree",
    useMemo(
      () => ranks && { graph, settings, ranks, always: charted.map(({ node }) => node) },
      [graph, settings, ranks, charted],
    ),
  );
  if (!input || !result)
    return !ranks && isFinished(run) && <p className="note">This run has no final ranks.</p>;
  return <Cloud graph={input.graph} cloud={result} factor={scaleFactor(input.settings, input.ranks)} />;
}

function Cloud({ graph, cloud, factor }: { graph: Graph; cloud: CloudPoint[]; factor: number }): ReactNode {
  const charted = useChartedNodes(graph);
  const points = useMemo(() => cloud.map((each) => ({ ...each, rank: each.rank * factor })), [cloud, factor]);
  const named = charted.flatMap((each) =>
    points.filter(({ node }) => node === each.node).map((at) => ({ ...each, ...at })),
  );
  const spoken = named.map(
    ({ label, degree, rank }) => `${label}: ${counted(degree, "link")}, rank ${formatRank(rank)}.`,
  );
  return (
    <ChartFrame title="Final rank against in-degree" description={spoken.join(" ")}>
      {(size, fontSize) => <DegreeDots {...{ graph, points, named, size, fontSize }} />}
    </ChartFrame>
  );
}
