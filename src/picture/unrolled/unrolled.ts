// A few steps unrolled, as amounts: a bar for each band at each step, and what passes from bar to bar.
// It reads the ledger that the picture plays.
import type { Step } from "../../rank/run";
import type { Partition } from "../../study/groups/grouping";
import { sumByGroup } from "../../study/groups/sums";
import { lastStepOf, stepOf, type Run } from "../../study/history/run";
import { shownFactor } from "../runView";
import { extraStepOf, ledgerBetween } from "../step/amounts";
import { amountOf, type Ledger, type Place, type Transfer } from "../step/ledger";

/** A bar is a band's, or that of Lost or Added. The pool has none: what jumps is a stub at each end. */
export interface FlowBar {
  readonly owner: Place;
  readonly amount: number;
  /** What a band takes from Added before it hands on, since its shares total more than 1. */
  readonly excess: number;
}

export interface FlowColumn {
  readonly step: number;
  /** What an amount is multiplied by to be written. */
  readonly scale: number;
  readonly bars: readonly FlowBar[];
  /** The way to the next column. None at the last, or where the solver makes no flow. */
  readonly onward?: Ledger;
}

/** Gauss–Seidel refills one page at a time, and surfers count visits. */
export const isFlow = ({ settings }: Run): boolean => ["power", "algebraic"].includes(settings.solver);

/** The first of `count` steps round `step`, none of them past `last`. */
export const firstShown = (step: number, count: number, last: number): number =>
  Math.max(0, Math.min(step - Math.floor((count - 1) / 2), last - count + 1));

/** A run that was solved directly has its limit, and one more step, which changes nothing. */
function stepsOf(run: Run, first: number, last: number): Step[] {
  const { model, ending, steps, groups } = run;
  if (ending?.direct)
    return model && ending.status === "converged" ? [steps[0], extraStepOf(model, steps[0], groups)] : [];
  const end = Math.min(last, lastStepOf(run) - Number(ending?.status === "diverged"));
  // A big run holds only some of its steps at a time.
  return Array.from({ length: end - first + 1 }, (_, place) => stepOf(run, first + place) ?? []).flat();
}

const ledgerFor = (run: Run, bands: Partition, before: Step, after?: Step): Ledger | undefined =>
  run.model && isFlow(run) && after?.index === before.index + 1
    ? ledgerBetween(run.model, before, after, bands)
    : undefined;

/** Where the run is seen by groups, `bands` are those groups. */
export function unrolled(run: Run, bands: Partition, first: number, last: number): FlowColumn[] {
  const steps = stepsOf(run, first, last);
  const onwards = steps.map((step, place) => ledgerFor(run, bands, step, steps[place + 1]));
  const carried = (ledger: Ledger | undefined, counts: (transfer: Transfer) => boolean): number =>
    amountOf(ledger?.transfers.filter(counts) ?? []);
  return steps.map((step, place) => {
    const { index, ranks } = step;
    const onward = onwards[place];
    const own = Array.from(run.groups ? ranks : sumByGroup(bands, ranks), (amount, owner): FlowBar => ({
      owner,
      amount,
      excess: carried(onward, ({ kind, to }) => kind === "excess" && to === owner),
    }));
    const stores: FlowBar[] = [
      { owner: "lost", amount: carried(onwards[place - 1], ({ to }) => to === "lost"), excess: 0 },
      { owner: "added", amount: carried(onward, ({ from }) => from === "added"), excess: 0 },
    ];
    const bars = [...own, ...stores.filter(({ amount }) => amount > 0)];
    return { step: index, scale: shownFactor(run, step), bars, onward };
  });
}
