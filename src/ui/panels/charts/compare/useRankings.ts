import { useMemo } from "react";
import { scaleFactor } from "../../../../rank/resolve";
import { useCurrentRun } from "../../../../state/runs/runs";
import { useView } from "../../../../state/view/view";
import { shortSetting } from "../../../../study/lineup/runNames";
import { RUN_SETS } from "../../../../study/lineup/runSets";
import { useJob, type Job } from "../../../kit/useJob";
import { useRunViews } from "../../common/runs/useRunViews";
import { rankingAt, troubleOf, type Ranking, type Rankings } from "./rankings";

/** The runs on screen, at a step. */
export function useRunsAt(at: number | "end"): Rankings {
  const views = useRunViews();
  const asShares = useView((view) => view.asShares);
  return useMemo(
    () => ({ graph: views[0].run.graph, rankings: views.map((view) => rankingAt(view, at, asShares)) }),
    [views, at, asShares],
  );
}

/** The final ranks of the runs on screen or, for a run alone, of that run under every weighting scheme. */
export function useFinalRankings(): { final?: Rankings; job: Job<"rankToTheEnd">; alone: boolean } {
  const kept = useRunsAt("end");
  const alone = kept.rankings.length === 1;
  const { graph, settings } = useCurrentRun();
  const job = useJob(
    "rankToTheEnd",
    useMemo(
      () => (alone ? { graph, runs: RUN_SETS.weights.runs(settings) } : undefined),
      [alone, graph, settings],
    ),
  );
  const { input, result } = job;
  const schemes = useMemo(() => {
    if (!input || !result) return undefined;
    const rankings = result.map((outcome, place): Ranking => {
      const run = input.runs[place];
      const trouble = troubleOf(outcome);
      return {
        name: shortSetting("weights", run),
        values: trouble ? undefined : outcome.ranks,
        factor: outcome.ranks ? scaleFactor(run, outcome.ranks) : 1,
        trouble,
        isCurrent: run.weights === settings.weights,
      };
    });
    return { graph: input.graph, rankings };
  }, [input, result, settings.weights]);
  return { final: alone ? schemes : kept, job, alone };
}
