// The one function behind the step: from a run and the playhead to amounts of rank and their places.
// The canvas, exported pictures, captions and tables all read it.
import { lerp } from "../../graph/geometry";
import type { Model } from "../../rank/model";
import type { Step } from "../../rank/run";
import { powerStep } from "../../rank/solvers/power";
import type { Partition } from "../../study/groups/grouping";
import type { Groups } from "../../study/groups/groups";
import { lastStepOf, nearestStep, stepOf, type Run } from "../../study/history/run";
import { summedStep, wholeOf } from "../../study/history/summed";
import { shownFactor } from "../runView";
import { easeAt, parcelsOfNode } from "./ease";
import { flowAt } from "./flow";
import type { Amounts } from "./holdings";
import { ledgerOf, type Ledger } from "./ledger";
import { eased, mannerOf, progress, STRETCHES, type Manner } from "./phases";
import { turnsAt } from "./turns";

/** Where the playhead is, and how fast it moves. */
export interface Time {
  /** 2.5 is halfway from step 2 to step 3. */
  readonly position: number;
  /** Infinite while it is paused. */
  readonly secondsPerStep: number;
  /** It is past the last step, showing one more. */
  readonly extraStep?: boolean;
}

export interface Moment extends Amounts {
  /** Absent where the run has no ranks. */
  readonly before?: Step;
  /** Absent at a whole step, where nothing moves. */
  readonly after?: Step;
  readonly fraction: number;
  readonly manner: Manner;
  /** What an amount is multiplied by to be written. */
  readonly scale: number;
}

/** A step that takes fewer seconds than these has no phases, and no parcels at all. */
export const QUICKEST = { phases: 1.4, parcels: 0.6 };

export const mannerAt = (run: Run, { secondsPerStep }: Pick<Time, "secondsPerStep">): Manner =>
  secondsPerStep < QUICKEST.phases ? "ease" : mannerOf(run);

/** Whether it can show a step beyond its last, in which as much arrives as leaves. */
export const hasExtraStep = (run: Run): boolean =>
  run.ending?.status === "converged" && mannerOf(run) === "flow";

const extraSteps = new WeakMap<Step, Step>();

export function extraStepOf(model: Model, last: Step, groups?: Groups): Step {
  const whole = wholeOf(last);
  let step = extraSteps.get(whole);
  if (!step) {
    extraSteps.set(
      whole,
      (step = { ...whole, index: last.index + 1, ranks: new Float64Array(model.nodeCount) }),
    );
    powerStep(model)(whole.ranks, step.ranks);
  }
  return groups ? summedStep(step, groups) : step;
}

/** The steps on either side of the playhead. */
export function stepsAround(
  run: Run,
  { position, extraStep }: Omit<Time, "secondsPerStep">,
): Pick<Moment, "before" | "after"> {
  const index = Math.floor(position);
  const before = nearestStep(run, index);
  if (!before || !run.model || position === index) return { before };
  if (index >= lastStepOf(run))
    return {
      before,
      after: extraStep && hasExtraStep(run) ? extraStepOf(run.model, before, run.groups) : undefined,
    };
  return { before, after: before.index === index ? stepOf(run, index + 1) : undefined };
}

const ledgers = new WeakMap<Step, { groupOf?: Int32Array; ledger: Ledger }>();

/** It is worked out once a step, and never on a frame. */
export function ledgerBetween(model: Model, before: Step, after: Step, bands?: Partition): Ledger {
  let known = ledgers.get(after);
  if (!known || known.groupOf !== bands?.groupOf) {
    const ledger = ledgerOf(model, wholeOf(before).ranks, wholeOf(after).ranks, bands);
    ledgers.set(after, (known = { groupOf: bands?.groupOf, ledger }));
  }
  return known.ledger;
}

/** `drawn` are the nodes to account for one by one. Where the discs only ease, the parcels of `selected` still fly. */
export function amountsAt(run: Run, time: Time, drawn: readonly number[], selected?: number): Moment {
  const { model, settings, groups } = run;
  const { before, after } = stepsAround(run, time);
  const fraction = after ? time.position % 1 : 0;
  const manner = drawn.length < run.graph.ids.length ? "ease" : mannerAt(run, time);

  function amounts(from: Step): Amounts {
    if (!after || !model) return easeAt(from, from, drawn, [], 0);
    if (manner === "flow") return flowAt(ledgerBetween(model, from, after, groups), from.ranks, fraction);
    if (manner === "turns") return turnsAt(model, from.ranks, after.ranks, fraction);
    const flies =
      selected !== undefined &&
      !groups &&
      settings.solver === "power" &&
      time.secondsPerStep >= QUICKEST.parcels;
    return easeAt(
      from,
      after,
      drawn,
      flies ? parcelsOfNode(model, from, after, drawn, selected) : [],
      fraction,
    );
  }

  const unranked = {
    index: 0,
    change: 0,
    total: 0,
    ranks: new Float64Array(before ? 0 : run.graph.ids.length),
  };
  const [first, last] = [before, after ?? before].map((step) => shownFactor(run, step ?? unranked));
  // Under scale=max each step has a scale of its own. The old one holds until the parts have been added up.
  const scale = lerp(first, last, eased(progress(fraction, [STRETCHES.add[1] - 0.06, STRETCHES.add[1]])));
  return { ...amounts(before ?? unranked), before, after, fraction, manner, scale };
}
