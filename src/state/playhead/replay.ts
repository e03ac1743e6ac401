// Fills the gaps in a big run's history, wherever the playhead goes.
import { stepBudget } from "../../study/history/checkpoints";
import { checkpointBefore, lastStepOf, stepOf } from "../../study/history/run";
import { ask } from "../ports";
import { useRuns } from "../runs/runs";
import { reportFailure } from "../view/messages";
import { usePlayhead } from "./playhead";

let asking = false;

async function fillGap(): Promise<void> {
  if (asking) return;
  const { step } = usePlayhead.getState();
  // The step before is needed to explain this one, and the step after to animate it.
  const needed = [Math.max(0, step - 1), step, step + 1];
  const run = useRuns
    .getState()
    .runs.find((each) => each.ending && needed.some((index) => !stepOf(each, index)));
  if (!run) return;
  const first = Math.max(0, Math.min(step, lastStepOf(run)) - 3);
  const checkpoint = checkpointBefore(run, first);
  if (!checkpoint) return;
  const last = Math.min(
    lastStepOf(run),
    first + Math.max(8, Math.floor(stepBudget(run.graph.ids.length) / 4)),
  );

  asking = true;
  try {
    const replayed = await ask("replaySteps", {
      graph: run.graph,
      settings: run.settings,
      checkpoint,
      first,
      last,
    });
    asking = false;
    useRuns.setState(({ runs }) => ({
      runs: runs.map((each) => (each === run ? { ...run, replayed } : each)),
    }));
  } catch (error) {
    asking = false;
    reportFailure(error);
  }
}

export function startReplay(): void {
  usePlayhead.subscribe(({ step }, before) => step !== before.step && void fillGap());
  useRuns.subscribe(() => void fillGap());
}
