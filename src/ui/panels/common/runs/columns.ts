// What the Ranks table shows of each run at the playhead.
import { formatCount } from "../../../../graph/words";
import { decimalsFor, formatRank } from "../../../../picture/numbers";
import type { Step } from "../../../../rank/run";
import { leadersAt } from "../../../../study/history/leaders";
import { isSpoiltAt, lastStepOf, stepOf, type Run } from "../../../../study/history/run";
import { shownFactor, type RunView } from "../../../../picture/runView";

export interface Column extends RunView {
  /** Absent where the run has no numbers to show. */
  readonly step?: Step;
  readonly valueOf: (node: number) => number | undefined;
  readonly changeOf: (node: number) => number | undefined;
  readonly write: (value?: number) => string;
  readonly decimals: number;
  readonly total?: number;
  /** The best value. */
  readonly top: number;
}

export const ROWS_TOLD_APART = 12;

/** The step that a run's column shows, if it has ranks there. */
export type StepFor = (run: Run) => Step | undefined;

/** Each node's change from the step before, as shown. Partway through a sweep, a refilled node is a step ahead. */
export function changesAt(run: Run, step: Step, asShares = false): (node: number) => number | undefined {
  const [now, whole, before] = [
    step,
    stepOf(run, step.index),
    step.index > 0 && stepOf(run, step.index - 1),
  ].map((each) => (each ? { ranks: each.ranks, factor: shownFactor(run, each, asShares) } : undefined));
  return (node) => {
    const from = whole && whole.ranks[node] !== step.ranks[node] ? whole : before;
    return now && from && now.ranks[node] * now.factor - from.ranks[node] * from.factor;
  };
}

export function columnsOf(
  views: readonly RunView[],
  stepFor: StepFor,
  how: { asShares: boolean; hidden: boolean },
): Column[] {
  return views.map((view) => {
    const { run } = view;
    const step = stepFor(run);
    const factor = step ? shownFactor(run, step, how.asShares) : 1;
    const shown = how.hidden ? undefined : step;
    const valueOf = (node: number): number | undefined => shown && shown.ranks[node] * factor;
    const leading = shown ? leadersAt(shown.ranks, ROWS_TOLD_APART) : [];
    const decimals = decimalsFor(leading.map((node) => valueOf(node) ?? 0));
    return {
      ...view,
      step,
      valueOf,
      changeOf: shown ? changesAt(run, shown, how.asShares) : () => undefined,
      write: (value) => (value !== undefined ? formatRank(value, decimals) : step ? "?" : "–"),
      decimals,
      total: step && step.total * factor,
      top: valueOf(leading[0] ?? 0) ?? 0,
    };
  });
}

/** The steps before, at and after `step`. The one after is kept back, but for the nodes that have had their `turn`. */
export function predictionColumns(view: RunView, step: number, turn = 0): Column[] {
  const { run } = view;
  return [step - 1, step, step + 1]
    .filter((index) => index >= 0 && index <= lastStepOf(run))
    .map((index) => {
      const known = isSpoiltAt(run, step) ? undefined : stepOf(run, index);
      const factor = known ? shownFactor(run, known) : 1;
      const ahead = index > step;
      return {
        ...view,
        name: `Step ${formatCount(index)}`,
        isCurrent: index === step,
        step: known,
        valueOf: (node) => (known && (!ahead || node < turn) ? known.ranks[node] * factor : undefined),
        changeOf: () => undefined,
        write: (value) => (value !== undefined ? formatRank(value, 3) : ahead ? "?" : "–"),
        decimals: 3,
        total: known && !ahead ? known.total * factor : undefined,
        top: NaN,
      };
    });
}
