// How long a step takes to play.
import { mannerOf } from "../../picture/step/phases";
import type { Run } from "../../study/history/run";
import type { Playhead } from "./playhead";

/** In seconds: long enough to read each caption, to follow by eye, and to see the discs ease. */
const STEP = { read: 14, watch: 6, ease: 2.4 };
const GLIDE = { step: 3.4, phase: 7, ease: 0.8 };

/** "Auto" takes the first steps slowly, where the action is, and then hurries to the end. */
function autoSeconds(first: number, stepsPlayed: number, last: number): number {
  const fastest = Math.min(0.12, 6 / last);
  return Math.max(fastest, first * 0.56 ** Math.max(0, stepsPlayed - 0.5));
}

export function secondsPerStep(
  { speed, goal, extraStep }: Playhead,
  runs: readonly Run[],
  stepsPlayed: number,
  last: number,
): number {
  const eases = runs.every((run) => mannerOf(run) === "ease");
  if (speed !== "auto") return (eases ? STEP.ease : STEP.watch) / speed;
  if (extraStep) return STEP.read;
  if (goal !== undefined) return eases ? GLIDE.ease : goal % 1 > 0 ? GLIDE.phase : GLIDE.step;
  return eases ? autoSeconds(STEP.ease, stepsPlayed / 2, last) : autoSeconds(STEP.read, stepsPlayed, last);
}
