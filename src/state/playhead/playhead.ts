// The playhead: one number, a step and a fraction. Everything on screen is a function of the runs and of it.
import { create } from "zustand";
import { clamp } from "../../graph/geometry";
import { arrivalOf } from "../../picture/step/phases";
import { drawnRuns } from "../runs/drawn";
import { isComputing, lastStep, useRuns } from "../runs/runs";
import { prefersStillness } from "../view/preferences";

export const SPEEDS = ["auto", 0.5, 1, 2, 4, 16] as const;
export type Speed = (typeof SPEEDS)[number];

export interface Playhead {
  /** 2.5 is halfway from step 2 to step 3. It changes on every frame: React selects `step` instead. */
  readonly position: number;
  /** The step whose numbers are shown. It moves on when the discs do. */
  readonly step: number;
  readonly playing: boolean;
  /** Where a single move is heading. */
  readonly goal?: number;
  /** It is at the last step, and stays there when the run changes. */
  readonly atEnd: boolean;
  /** It is past the last step, showing one more, which changes nothing. */
  readonly extraStep?: boolean;
  /** It may not pass this step, whose successor is the answer to a question. */
  readonly limit?: number;
  readonly speed: Speed;
  /** How long the present step takes. Quick steps have no phases. */
  readonly secondsPerStep: number;
}

export const usePlayhead = create<Playhead>(() => ({
  position: 0,
  step: 0,
  playing: false,
  atEnd: false,
  speed: "auto",
  secondsPerStep: Infinity,
}));

export const useStep = (): number => usePlayhead(({ step }) => step);

/** It stands at the last step that an open question allows. */
export const isHeld = ({ position, limit = Infinity }: Playhead): boolean => position >= limit;

const RESTING = { playing: false, goal: undefined, extraStep: false, secondsPerStep: Infinity };

export function stepShownAt(position: number): number {
  const whole = Math.floor(position);
  const arrival = Math.max(...drawnRuns().map(arrivalOf));
  return position - whole >= arrival && whole < lastStep() ? whole + 1 : whole;
}

/** While runs are being computed, a step beyond those known so far is held until it comes. */
function placeAt(wanted: number): Pick<Playhead, "position" | "step"> {
  const { limit = Infinity } = usePlayhead.getState();
  const position = clamp(
    wanted,
    0,
    Math.min(limit, isComputing() && wanted < Infinity ? Infinity : lastStep()),
  );
  return { position, step: stepShownAt(position) };
}

/** Goes straight there, and pauses. */
export function seek(to: number | "end"): void {
  const free = usePlayhead.getState().limit === undefined;
  const atEnd = free && (to === "end" || (to > 0 && to >= lastStep() && !isComputing()));
  usePlayhead.setState({ ...RESTING, ...placeAt(to === "end" ? Infinity : to), atEnd });
}

export function play(): void {
  const { atEnd, position } = usePlayhead.getState();
  usePlayhead.setState({
    ...placeAt(atEnd ? 0 : position),
    playing: true,
    goal: undefined,
    extraStep: false,
    atEnd: false,
  });
}

export function pause(): void {
  const { goal, playing, position } = usePlayhead.getState();
  if (playing || goal !== undefined) seek(goal ?? (prefersStillness() ? Math.floor(position) : position));
}

export const togglePlay = (): void => (usePlayhead.getState().playing ? pause() : play());

/** A press during a move counts from where that move is heading. */
export function heading(): number {
  const { goal, position } = usePlayhead.getState();
  return goal ?? position;
}

/** Animates from here to `goal`, within one step. */
export function glideTo(goal: number): void {
  const { position, limit = Infinity } = usePlayhead.getState();
  if (goal > Math.min(limit, lastStep())) return seek("end");
  if (prefersStillness()) return seek(goal);
  const from = Math.max(position, Math.ceil(goal) - 1);
  usePlayhead.setState({ ...placeAt(from), goal, playing: false, atEnd: false });
}

export const nextStep = (): void => glideTo(Math.floor(heading()) + 1);

export function previousStep(): void {
  const { position, playing } = usePlayhead.getState();
  seek((playing ? Math.floor(position) : Math.ceil(Math.min(heading(), lastStep()))) - 1);
}

/** Holds the playhead at or before this step; undefined frees it. */
export function limitPlayhead(limit?: number): void {
  const { position, goal, atEnd } = usePlayhead.getState();
  usePlayhead.setState({ limit });
  if (limit !== undefined && (atEnd || (goal ?? position) > limit)) seek(limit);
}

export const setSpeed = (speed: Speed): void => usePlayhead.setState({ speed });

export function startPlayhead(): void {
  useRuns.subscribe((runs) => {
    const { atEnd, position, goal } = usePlayhead.getState();
    if (runs.stale) return;
    if (atEnd) usePlayhead.setState({ ...RESTING, ...placeAt(Infinity) });
    else if (!isComputing(runs) && (goal ?? position) > lastStep(runs)) seek("end");
    else usePlayhead.setState({ step: stepShownAt(position) });
  });
}
