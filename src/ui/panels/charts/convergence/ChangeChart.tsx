import { useMemo, type ReactNode } from "react";
import { formatCount } from "../../../../graph/words";
import { formatRoughly, formatScientific } from "../../../../picture/numbers";
import { applies } from "../../../../rank/settings";
import { seek } from "../../../../state/playhead/playhead";
import type { Plot, Series } from "../../../kit/plots/plot";
import { useAfterPaint } from "../../../kit/useAfterPaint";
import { LinePlot } from "../frame/LinePlot";
import type { RunView } from "../../../../picture/runView";
import { currentOf, useRunViews } from "../../common/runs/useRunViews";
import { describeStep, lastChartedStep } from "./stepAxis";

function plotOf(views: readonly RunView[]): Plot {
  const single = views.length === 1;
  const xMax = lastChartedStep(views);
  const series = views.map(({ run, name, dash }, place): Series => {
    // Among others, a run that diverges leaves by the top of the chart rather than stretching its axis.
    const runaway = !single && run.ending?.status === "diverged";
    const points = run.trail
      .filter(({ index }) => index > 0 && index <= xMax)
      .map(({ index, change }) => ({ x: index, y: change > 0 ? change : null }));
    return {
      key: String(place),
      label: single ? "this run" : runaway ? `${name} (diverges)` : name,
      isRun: !single,
      colour: "var(--ink)",
      dash,
      points,
      guide: runaway,
    };
  });

  const { settings, trail } = currentOf(views).run;
  const guide = { colour: "var(--muted)", guide: true };
  if (applies("tol", settings) && settings.tol > 0) {
    const points = [0, xMax || 1].map((x) => ({ x, y: settings.tol }));
    series.push({ ...guide, key: "tol", label: "tolerance", colour: "var(--good)", points, bounds: true });
  }
  const firstChange = trail[1]?.change ?? 0;
  if (single && applies("tol", settings) && firstChange > 0 && settings.d > 0 && settings.d < 1 && xMax > 1) {
    // A straight line on a log axis. It stops where it would leave the chart for good.
    const end = Math.min(xMax, 1 + Math.log(1e-30) / Math.log(settings.d));
    const points = [1, end].map((x) => ({ x, y: firstChange * settings.d ** (x - 1) }));
    series.push({ ...guide, key: "d", label: "shrinking by d", dash: "4 4", points });
  }
  return { series, xLabel: "step", yLabel: "change (log)", xMax, wholeX: true, log: true };
}

/** How much the ranks changed at each step, for every run on screen. */
export function ChangeChart(): ReactNode {
  const views = useAfterPaint(useRunViews());
  const plot = useMemo(() => plotOf(views), [views]);
  const courses = views.map(({ name, run: { trail } }) =>
    trail.length > 1
      ? `${name}: from ${formatRoughly(trail[1].change)} at step 1 to ${formatRoughly(trail[trail.length - 1].change)} at step ${formatCount(trail[trail.length - 1].index)}.`
      : `${name}: no steps.`,
  );
  return (
    <LinePlot
      title="Change from the step before"
      description={courses.join(" ")}
      plot={plot}
      cursor={plot.xMax > 0 ? "playhead" : undefined}
      onPick={seek}
      describeX={describeStep}
      formatY={(y) => formatScientific(y, 4)}
    />
  );
}
