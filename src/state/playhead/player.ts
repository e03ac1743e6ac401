// The timer that moves the playhead. It asks for frames only while something moves.
import { QUICKEST } from "../../picture/step/amounts";
import { pastIdle } from "../../picture/step/halts";
import { stepOf } from "../../study/history/run";
import { ports, type Cancel } from "../ports";
import { drawnRuns } from "../runs/drawn";
import { isComputing, lastStep } from "../runs/runs";
import { secondsPerStep } from "./pace";
import { seek, stepShownAt, usePlayhead, type Playhead } from "./playhead";

let cancelFrame: Cancel | undefined;
let lastTime: number | undefined;
let startedAt = 0;

function tick(time: number): void {
  const playhead = usePlayhead.getState();
  const { position, goal } = playhead;
  const elapsed = Math.min(0.1, (time - (lastTime ?? time)) / 1000);
  const runs = drawnRuns();
  const seconds = secondsPerStep(playhead, runs, Math.floor(position) - startedAt, lastStep());
  const ready = runs.every((run) => run.steps.length === 0 || stepOf(run, Math.floor(position) + 1));
  const ahead = position + elapsed / seconds;
  const end = goal ?? Math.min(playhead.limit ?? Infinity, Math.max(lastStep(), position));
  const reached = ready ? Math.min(end, seconds < QUICKEST.phases ? ahead : pastIdle(runs, ahead)) : position;

  lastTime = time;
  if (reached === end && (goal !== undefined || !isComputing())) seek(goal ?? "end");
  else usePlayhead.setState({ position: reached, step: stepShownAt(reached), secondsPerStep: seconds });
  cancelFrame = isMoving(usePlayhead.getState()) ? ports.clock.nextFrame(tick) : undefined;
}

const isMoving = ({ playing, goal }: Playhead): boolean => playing || goal !== undefined;

export function startPlayer(): void {
  usePlayhead.subscribe((playhead, before) => {
    if (!before.playing || playhead.position < before.position) startedAt = Math.floor(playhead.position);
    if (isMoving(playhead) && cancelFrame === undefined) {
      lastTime = undefined;
      cancelFrame = ports.clock.nextFrame(tick);
    } else if (!isMoving(playhead) && cancelFrame !== undefined) {
      cancelFrame();
      cancelFrame = undefined;
    }
  });
}
