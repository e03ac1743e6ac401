import { useMemo, type ReactNode } from "react";
import { formatCount } from "../../../../graph/words";
import { formatRank } from "../../../../picture/numbers";
import { seek } from "../../../../state/playhead/playhead";
import { useDrawn } from "../../../../state/runs/drawn";
import { lastStepOf, type Run } from "../../../../study/history/run";
import type { Plot, Series } from "../../../kit/plots/plot";
import { useAfterPaint } from "../../../kit/useAfterPaint";
import { LinePlot } from "../frame/LinePlot";
import { chartedNodes, type ChartedNode } from "../../common/nodes/useChartedNodes";
import { shownFactor } from "../../../../picture/runView";
import { currentNameIn, currentOf } from "../../common/runs/useRunViews";
import { useChartedViews } from "../../common/runs/useShownRuns";
import { describeStep, lastChartedStep } from "./stepAxis";

function plotOf(run: Run, nodes: readonly ChartedNode[], xMax: number): Plot {
  const log = run.ending?.status === "diverged";
  const end = run.steps.at(-1);
  const factors = run.steps.map((step) => shownFactor(run, step));
  const series = nodes.flatMap(({ node, id, label, colour }): Series[] => {
    if (!end || (log && run.ending?.direct)) return [];
    const factor = factors[factors.length - 1];
    const level = (y: number): Series["points"] => [0, xMax || 1].map((x) => ({ x, y: y * factor }));
    const points = run.ending?.direct
      ? level(end.ranks[node])
      : run.steps.map(({ index, ranks }, row) => ({
          x: index,
          y: log && ranks[node] === 0 ? null : ranks[node] * factors[row],
        }));
    const exact = run.exact
      ? [{ key: `exact ${node}`, colour, dash: "4 4", guide: true, points: level(run.exact[node]) }]
      : [];
    return [{ key: String(node), id, label, colour, points }, ...exact];
  });
  return { series, xLabel: "step", yLabel: log ? "rank (log)" : "rank", xMax, wholeX: true, log };
}

function titleOf({ exact, ending, graph, groups }: Run, charted: number): string {
  if (ending?.direct) return "Rank in the limit (no steps)";
  if (exact) return "Share of visits, and the exact rank (dashed)";
  if (groups) return "Each group's rank at each step";
  return charted < graph.ids.length ? "The leaders' rank at each step" : "Rank at each step";
}

export function RankChart(): ReactNode {
  const [latest, latestColours] = [useChartedViews(), useDrawn((drawn) => drawn.colours)];
  const [views, colours] = useAfterPaint(
    useMemo(() => [latest, latestColours] as const, [latest, latestColours]),
  );
  const { run } = currentOf(views);
  const nodes = useMemo(() => chartedNodes(run.graph, colours), [run.graph, colours]);
  const xMax = lastChartedStep(views);
  const plot = useMemo(() => plotOf(run, nodes, xMax), [run, nodes, xMax]);
  const courses = plot.series
    .filter(({ guide }) => !guide)
    .map(
      ({ label, points }) =>
        `${label} from ${formatRank(points[0].y ?? 0)} to ${formatRank(points.at(-1)?.y ?? 0)}`,
    );
  return (
    <LinePlot
      title={titleOf(run, nodes.length)}
      run={currentNameIn(views)}
      description={`Over ${formatCount(lastStepOf(run))} steps: ${courses.join("; ")}.`}
      grow={1.1}
      plot={plot}
      cursor={xMax > 0 ? "playhead" : undefined}
      onPick={seek}
      describeX={describeStep}
    />
  );
}
