import { formatCount } from "../../../../graph/words";
import { lastStepOf } from "../../../../study/history/run";
import type { RunView } from "../../../../picture/runView";

export const describeStep = (step: number): string => `Step ${formatCount(step)}`;

/** Surfers walk every step allowed, which would crowd runs that converge into a corner; so they count only when chosen. */
export function lastChartedStep(views: readonly RunView[]): number {
  const counted = views.filter(({ run, isCurrent }) => isCurrent || run.settings.solver !== "surfer");
  const lastOf = (among: readonly RunView[]): number => Math.max(...among.map(({ run }) => lastStepOf(run)));
  return lastOf(counted) || lastOf(views);
}
