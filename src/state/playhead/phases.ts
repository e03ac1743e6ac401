// Moving the playhead within a step.
import { hasExtraStep } from "../../picture/step/amounts";
import { haltAfter, haltBefore } from "../../picture/step/halts";
import { middleOfPhase, phaseAt, phasesOf, type PhaseName } from "../../picture/step/phases";
import { asDrawn, drawnRuns } from "../runs/drawn";
import { currentRun, lastStep } from "../runs/runs";
import { glideTo, heading, seek, usePlayhead } from "./playhead";

/** Pauses halfway through that phase of the step that starts from `step`. */
export const seekPhase = (step: number, phase: PhaseName): void => seek(step + middleOfPhase(phase));

/** Where the playhead is, as a link says it. */
export function linkedTime(): { at?: number | "end"; phase?: PhaseName } {
  const { playing, atEnd } = usePlayhead.getState();
  if (playing || atEnd) return { at: playing ? undefined : "end" };
  const phase = phaseAt(phasesOf(asDrawn(currentRun())), heading() % 1);
  return phase ? { at: Math.floor(heading()), phase } : { at: Math.floor(heading()) };
}

export const nextPhase = (): void => glideTo(haltAfter(drawnRuns(), heading()));

export const previousPhase = (): void => seek(haltBefore(drawnRuns(), Math.min(heading(), lastStep())));

/** At the limit the flow does not stop. This plays one more step, and ends where it began. */
export function playExtraStep(): void {
  if (!drawnRuns().some(hasExtraStep)) return;
  usePlayhead.setState({
    position: lastStep(),
    goal: lastStep() + 1,
    extraStep: true,
    playing: false,
    atEnd: true,
  });
}
