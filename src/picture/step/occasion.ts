// Where the playhead is, to the phase: what words can follow, though the picture changes on every frame.
import { lastStepOf, type Run } from "../../study/history/run";
import { hasExtraStep, mannerAt, type Time } from "./amounts";
import { phaseAt, phasesOf, turnAt, type PhaseName } from "./phases";

export interface Occasion {
  /** The last whole step that the playhead has reached. */
  readonly step: number;
  /** It is on its way to the next. */
  readonly moving?: boolean;
  readonly phase?: PhaseName;
  /** Under Gauss–Seidel, the node being refilled. */
  readonly turn?: number;
  readonly extraStep?: boolean;
}

export function occasionOf(run: Run, time: Time): Occasion {
  const [step, fraction] = [Math.floor(time.position), time.position % 1];
  const extraStep = time.extraStep && hasExtraStep(run);
  if (fraction === 0 || (step >= lastStepOf(run) && !extraStep))
    return { step: Math.min(step, lastStepOf(run)) };
  const manner = mannerAt(run, time);
  if (manner === "turns") return { step, moving: true, turn: turnAt(fraction, run.graph.ids.length).node };
  if (manner === "ease") return { step, moving: true };
  const phase = phaseAt(phasesOf(run), fraction);
  return { step, moving: phase !== undefined, phase, extraStep };
}
