import type { Time } from "../../picture/step/amounts";
import { stillAt } from "../../picture/step/halts";
import { drawnRuns } from "../runs/drawn";
import { prefersStillness } from "../view/preferences";
import { usePlayhead, type Playhead } from "./playhead";

/** The time that is shown. For a reader who prefers reduced motion, each phase is a still. */
export function currentTime(playhead: Playhead = usePlayhead.getState()): Time {
  const { position, secondsPerStep, extraStep } = playhead;
  if (!prefersStillness() || secondsPerStep === Infinity) return playhead;
  const still = secondsPerStep < READABLE_SECONDS ? 0 : stillAt(drawnRuns(), position % 1);
  return { position: Math.floor(position) + still, secondsPerStep, extraStep };
}

/** The phases of a quicker step pass before their words can be read. */
export const READABLE_SECONDS = 3;
