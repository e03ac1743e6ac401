// The timer that moves the playhead. It asks for frames only while something moves.
import { stepOf } from "../../study/history/run";
import { isComputing, lastStep, useRuns } from "../runs/runs";
import { seek, usePlayhead, type Playhead } from "./playhead";

/** One step at 1×. */
const STEP_SECONDS = 2.8;
const GLIDE_SECONDS = 1.8;

/** "Auto" takes the first steps slowly, where the action is, and then hurries to the end. */
function autoSeconds(stepsPlayed: number, last: number): number {
  const fastest = Math.min(0.12, 6 / last);
  return Math.max(fastest, STEP_SECONDS * 0.72 ** Math.max(0, stepsPlayed - 2));
}

let frame: number | undefined;
let lastTime: number | undefined;
let startedAt = 0;

function secondsPerStep({ speed, goal, position }: Playhead): number {
  if (speed !== "auto") return STEP_SECONDS / speed;
  return goal === undefined ? autoSeconds(Math.floor(position) - startedAt, lastStep()) : GLIDE_SECONDS;
}

function tick(time: number): void {
  const playhead = usePlayhead.getState();
  const { position, goal } = playhead;
  const elapsed = Math.min(0.1, (time - (lastTime ?? time)) / 1000);
  const seconds = secondsPerStep(playhead);
  const ready = useRuns
    .getState()
    .runs.every((run) => run.steps.length === 0 || stepOf(run, Math.floor(position) + 1));
  const end = goal ?? Math.min(playhead.limit ?? Infinity, Math.max(lastStep(), position));
  const reached = ready ? Math.min(end, position + elapsed / seconds) : position;

  lastTime = time;
  if (reached === end && (goal !== undefined || !isComputing())) seek(goal ?? "end");
  else
    usePlayhead.setState({ position: reached, step: Math.floor(goal ?? reached), secondsPerStep: seconds });
  frame = isMoving(usePlayhead.getState()) ? requestAnimationFrame(tick) : undefined;
}

const isMoving = ({ playing, goal }: Playhead): boolean => playing || goal !== undefined;

export function startPlayer(): void {
  usePlayhead.subscribe((playhead, before) => {
    if (!before.playing || playhead.position < before.position) startedAt = playhead.step;
    if (isMoving(playhead) && frame === undefined) {
      lastTime = undefined;
      frame = requestAnimationFrame(tick);
    } else if (!isMoving(playhead) && frame !== undefined) {
      cancelAnimationFrame(frame);
      frame = undefined;
    }
  });
}
