import { useMemo, type ReactNode } from "react";
import { formatRank } from "../../../../picture/numbers";
import { ALPHAS } from "../../../../study/sweep/alphaSweep";
import { JobProgress } from "../../../kit/JobProgress";
import { useJob } from "../../../kit/useJob";
import { LinePlot } from "../frame/LinePlot";
import { useChartedNodes } from "../../common/nodes/useChartedNodes";
import { useSweptNodes } from "../../common/nodes/useSweptNodes";
import { ALPHA_AXIS, useAlphaCursor, useSweptScene } from "./alphaAxis";

export function AlphaRanks(): ReactNode {
  const { graph, settings } = useSweptScene();
  const swept = useSweptNodes();
  const charted = useChartedNodes(graph);
  const cursor = useAlphaCursor();
  const job = useJob(
    "sweepAlphas",
    useMemo(() => swept && { ...swept, settings }, [swept, settings]),
  );
  const { input, result } = job;
  const plot = useMemo(() => {
    if (!result || input?.graph !== graph) return undefined;
    const series = charted.flatMap(({ node, id, label, colour }) => {
      const place = input.nodes.indexOf(node);
      const points = ALPHAS.map((x, step) => ({ x, y: result[step]?.[place] ?? null }));
      return place < 0 ? [] : { key: id, id, label, colour, points };
    });
    return { ...ALPHA_AXIS, series, yLabel: "final rank" };
  }, [graph, input, result, charted]);
  const written = (rank?: number | null): string => (typeof rank === "number" ? formatRank(rank) : "none");
  return (
    <>
      {job.error && <p className="note">{job.error}</p>}
      {plot && (
        <LinePlot
          {...cursor}
          title={`Final rank at each α, with ${settings.motif}`}
          description={plot.series
            .map(
              ({ label, points }) =>
                `${label}: from ${written(points[0].y)} at α = 0 to ${written(points.at(-1)?.y)} at α = 1.`,
            )
            .join(" ")}
          plot={plot}
        />
      )}
      <JobProgress doing="Trying every α" job={job} />
    </>
  );
}
