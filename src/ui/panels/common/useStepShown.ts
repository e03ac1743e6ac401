import { useCallback } from "react";
import { mannerAt } from "../../../picture/step/amounts";
import { turnsDone } from "../../../picture/step/phases";
import type { Step } from "../../../rank/run";
import { sum } from "../../../rank/vectors";
import { usePlayhead, useStep } from "../../../state/playhead/playhead";
import { currentTime } from "../../../state/playhead/time";
import { nearestStep, type Run } from "../../../study/history/run";
import { useDrawnViews } from "./runs/useShownRuns";

/** Gives the ranks that a run's discs have arrived at. Under Gauss–Seidel they move on one node at a time. */
export function useStepShown(): (run: Run) => Step | undefined {
  const step = useStep();
  const sweeping = useDrawnViews().find(({ run }) => run.settings.solver === "gauss-seidel")?.run;
  const done = usePlayhead((playhead) => {
    const time = currentTime(playhead);
    const inTurns = sweeping && mannerAt(sweeping, time) === "turns" && time.position > step;
    return inTurns ? turnsDone(time.position % 1, sweeping.graph.ids.length) : 0;
  });
  return useCallback(
    (run) => {
      const [now, next] = [nearestStep(run, step), nearestStep(run, step + 1)];
      if (done === 0 || run.settings.solver !== "gauss-seidel" || !now || !next) return now;
      const ranks = now.ranks.map((rank, node) => (node < done ? next.ranks[node] : rank));
      return { ...now, ranks, total: sum(ranks) };
    },
    [step, done],
  );
}
