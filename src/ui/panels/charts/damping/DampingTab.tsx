import { Play, Square } from "lucide-react";
import { useCallback, useMemo, type ReactNode } from "react";
import type { Graph } from "../../../../graph/graph";
import { formatCount } from "../../../../graph/words";
import { formatRank, formatRoughly } from "../../../../picture/numbers";
import { useDoc } from "../../../../state/document/document";
import { isBig } from "../../../../state/runs/drawn";
import type { Sweep } from "../../../../study/sweep/sweep";
import { Button } from "../../../kit/Button";
import { JobProgress } from "../../../kit/JobProgress";
import type { PlotLayout, Series } from "../../../kit/plots/plot";
import { AlphaTab } from "../alpha/AlphaTab";
import { LinePlot } from "../frame/LinePlot";
import { useChartedNodes } from "../../common/nodes/useChartedNodes";
import { currentNameIn, useRunViews } from "../../common/runs/useRunViews";
import { overtakings, rankPlot, stepsPlot } from "./dampingPlots";
import { OvertakingList, overtakingMarks } from "./Overtakings";
import { turnTo, useClimb } from "./turning";
import { useSweep } from "./useSweep";

export function DampingTab(): ReactNode {
  const hasAlpha = useDoc((doc) => doc.settings.weights === "motif");
  return hasAlpha ? (
    <AlphaTab>
      <DampingSweep />
    </AlphaTab>
  ) : (
    <DampingSweep />
  );
}

function DampingSweep(): ReactNode {
  const { job, sweep } = useSweep();
  const { input } = job;
  return (
    <>
      {job.error && <p className="note">{job.error}</p>}
      {sweep && input && (
        <SweepCharts
          graph={"asNodes" in input.swept ? input.swept.asNodes : input.graph}
          ofGroups={"asNodes" in input.swept}
          sweep={sweep}
          whole={job.result !== undefined}
        />
      )}
      <JobProgress doing="Trying every damping factor" job={job} />
    </>
  );
}

interface Props {
  readonly graph: Graph;
  readonly sweep: Sweep;
  readonly whole: boolean;
  readonly ofGroups: boolean;
}

/** Near d = 1 a closed pair can take so much rank that the other leaders would lie on the axis. */
const ON_LOG_AXIS = { log: true, yLabel: "final rank (log)" };

const describeD = (d: number): string => `d = ${d.toFixed(2)}`;

function course({ label, name, points }: Series, write: (y: number) => string): string {
  const known = points.flatMap(({ x, y }) => (y === null ? [] : `${write(y)} at ${describeD(x)}`));
  return `${label ?? name}: ${known.length > 0 ? `from ${known[0]} to ${known.at(-1)}` : "none"}.`;
}

function SweepCharts({ graph, sweep, whole, ofGroups }: Props): ReactNode {
  const views = useRunViews();
  // Runs that differ in d are points of one sweep.
  const whose = new Set(views.map(({ run }) => run.settings.d)).size === 1 ? currentNameIn(views) : undefined;
  const d = useDoc((doc) => doc.settings.d);
  const [climbing, toggleClimb] = useClimb();
  const charted = useChartedNodes(graph);
  const ranks = useMemo(
    () => ({ ...rankPlot(sweep, charted), ...(isBig(graph) && ON_LOG_AXIS) }),
    [graph, sweep, charted],
  );
  const steps = useMemo(() => stepsPlot(sweep), [sweep]);
  const passes = useMemo(() => overtakings(sweep, charted), [sweep, charted]);
  const marks = useCallback((layout: PlotLayout) => overtakingMarks(passes, layout), [passes]);
  const shared = { cursor: d, onPick: turnTo, describeX: describeD };
  return (
    <>
      <LinePlot
        {...shared}
        title={`${ofGroups ? "Each group's final" : "Final"} rank at each d`}
        run={whose}
        description={ranks.series.map((series) => course(series, formatRank)).join(" ")}
        grow={1.7}
        plot={ranks}
        marks={marks}
        controls={
          <Button small kind="quiet" icon={climbing ? Square : Play} onClick={toggleClimb}>
            {climbing ? "Stop" : "Animate d"}
          </Button>
        }
      />
      <OvertakingList
        overtakings={whole ? passes : undefined}
        among={ofGroups ? "group" : charted.length < graph.ids.length ? "leader" : "page"}
        divergesFrom={sweep.points.find((point) => !point.ranks)?.d}
      />
      <LinePlot
        {...shared}
        title={`Steps to settle within ${formatRoughly(sweep.counted.tol)}`}
        description={course(steps.series[0], formatCount)}
        plot={steps}
        formatY={(count) => `${formatCount(count)} steps`}
      />
    </>
  );
}
