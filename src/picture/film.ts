// Which moments of a run an animation shows, and for how long.
import { lerp } from "../graph/geometry";
import { lastStepOf, stepOf, type Run } from "../study/history/run";
import { haltAfter, pastIdle } from "./step/halts";
import { mannerOf } from "./step/phases";

export interface Shot {
  readonly position: number;
  readonly seconds: number;
}

/** In seconds: a frame, a halt long enough to read its caption, and the rests that part one round from the next. */
export const SHOWN_FOR = { frame: 0.05, halt: 2.4, first: 1.2, last: 2.5 };

/** A run's first steps take this many frames at an even pace, and all its later steps share as many again. */
export const UNHURRIED_FRAMES = 120;
const FRAMES = { flowing: 130, easing: 30, inARun: 12 };

/** A big run keeps only some of its steps, and the others cannot be shown. */
const isKept = (runs: readonly Run[], step: number): boolean =>
  runs.every((run) => run.steps.length === 0 || stepOf(run, step));

export const lastOf = (runs: readonly Run[]): number => Math.max(...runs.map(lastStepOf));

/** The step that the playhead is in or before. At the end there is none, so it is the first. */
export const stepAhead = (runs: readonly Run[], position: number): number =>
  position < lastOf(runs) ? Math.floor(position) : 0;

/** From the step to the next, both included: where the playhead halts. */
function haltsIn(runs: readonly Run[], step: number): number[] {
  const halts = [step];
  while (halts[halts.length - 1] < step + 1) halts.push(haltAfter(runs, halts[halts.length - 1]));
  return halts;
}

/** Rests on the first shot and the last. */
export const looped = <Each extends Pick<Shot, "seconds">>(shots: readonly Each[]): Each[] =>
  shots.map((shot, place) =>
    place === shots.length - 1
      ? { ...shot, seconds: SHOWN_FOR.last }
      : place === 0
        ? { ...shot, seconds: SHOWN_FOR.first }
        : shot,
  );

/** With a `thinning` of 2 it has half the frames between its halts, and lasts as long. */
export function stepShots(runs: readonly Run[], step: number, thinning = 1): Shot[] {
  const halts = haltsIn(runs, step);
  const frames = runs.every((run) => mannerOf(run) === "ease") ? FRAMES.easing : FRAMES.flowing;
  const shots = halts.slice(1).flatMap((halt, place) => {
    const from = halts[place];
    const count = Math.ceil(((halt - from) * frames) / thinning);
    const between = Array.from({ length: count - 1 }, (_, frame) => lerp(from, halt, (frame + 1) / count))
      .filter((position) => pastIdle(runs, position) === position)
      .map((position) => ({ position, seconds: SHOWN_FOR.frame * thinning }));
    return [...between, { position: halt, seconds: SHOWN_FOR.halt }];
  });
  return looped([{ position: step, seconds: 0 }, ...shots]);
}

export function runShots(runs: readonly Run[]): Shot[] {
  const last = lastOf(runs);
  const even = Math.min(last, UNHURRIED_FRAMES / FRAMES.inARun);
  const later = Math.min(UNHURRIED_FRAMES, ((last - even) * FRAMES.inARun) / 2);
  const positions = [
    ...Array.from({ length: even * FRAMES.inARun + 1 }, (_, frame) => frame / FRAMES.inARun),
    // Where they must hurry, each frame is a whole step, so that its numbers are a step's own.
    ...Array.from({ length: later }, (_, frame) => Math.round(even * (last / even) ** ((frame + 1) / later))),
  ];
  const shown = positions.filter((at) => isKept(runs, Math.floor(at)) && isKept(runs, Math.ceil(at)));
  const { frame } = SHOWN_FOR;
  return looped(
    [...new Set(shown)].map((position) => ({
      position,
      seconds: position % 1 > 0 ? frame : position <= even ? 8 * frame : 2 * frame,
    })),
  );
}

const LATER_STILLS = 10;

/** To click through: each halt of the step, then the next whole steps, then the last. */
export function stillsFrom(runs: readonly Run[], step: number): number[] {
  const last = lastOf(runs);
  const later = Array.from({ length: LATER_STILLS }, (_, more) => Math.min(last, step + 1 + more));
  return [...new Set([...haltsIn(runs, step), ...later.filter((each) => isKept(runs, each)), last])];
}
