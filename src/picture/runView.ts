// A run as one of those on screen.
import { scaleFactor } from "../rank/resolve";
import type { Step } from "../rank/run";
import type { Run } from "../study/history/run";
import { wholeOf } from "../study/history/summed";

export interface RunView {
  readonly run: Run;
  readonly name: string;
  /** For `stroke-dasharray`. */
  readonly dash: string;
  readonly isCurrent: boolean;
  /** Its place among the document's kept runs. */
  readonly kept?: number;
}

/** What a step's ranks are multiplied by to be shown: the run's own scale, or shares of the step's total. */
export function shownFactor(run: Run, step: Step, asShares = false): number {
  if (asShares) return step.total > 0 ? 1 / step.total : 0;
  return scaleFactor(run.settings, wholeOf(step).ranks);
}
