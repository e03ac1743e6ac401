// Where the playhead halts inside a step, and what it passes over, for all the runs on screen.
import type { Run } from "../../study/history/run";
import { mannerOf, middleOfPhase, phasesOf, STRETCHES } from "./phases";

/** A node's turn halts once it is refilled, while it still shows its sources. */
const IN_A_TURN = 0.62;
const SLACK = 1e-6;

function haltsOfRun(run: Run): number[] {
  const { ids } = run.graph;
  if (mannerOf(run) === "turns") return ids.map((_, node) => (node + IN_A_TURN) / ids.length);
  return run.settings.solver === "surfer" ? [0.5] : phasesOf(run).map(middleOfPhase);
}

/** As fractions of a step, from 0 to 1. */
const haltsOf = (runs: readonly Run[]): number[] => [0, ...runs.flatMap(haltsOfRun), 1].sort((a, b) => a - b);

export function haltAfter(runs: readonly Run[], position: number): number {
  const step = Math.floor(position);
  return step + (haltsOf(runs).find((halt) => step + halt > position + SLACK) ?? 1);
}

export function haltBefore(runs: readonly Run[], position: number): number {
  const step = Math.max(0, Math.ceil(position) - 1);
  return step + (haltsOf(runs).findLast((halt) => step + halt < position - SLACK) ?? 0);
}

/** With reduced motion, the halt whose still stands for this fraction of a step. */
export function stillAt(runs: readonly Run[], fraction: number): number {
  const away = (halt: number): number => Math.abs(halt - fraction);
  return haltsOf(runs).reduce((best, halt) => (halt < 1 && away(halt) < away(best) ? halt : best));
}

/** The position itself or, if no run has the phase that it lies in, that phase's end. */
export function pastIdle(runs: readonly Run[], position: number): number {
  if (runs.some((run) => mannerOf(run) !== "flow")) return position;
  const [step, fraction] = [Math.floor(position), position % 1];
  const holds = ([from, to]: readonly [number, number]): boolean => fraction >= from && fraction < to;
  const busy = runs.flatMap(phasesOf).some((phase) => holds(STRETCHES[phase]));
  const stretch = Object.values(STRETCHES).find(holds);
  return busy || !stretch ? position : step + stretch[1];
}
