// Where a clicker halts the playhead: in each phase, with its parcels in flight, and at each whole step.
import { lerp } from "../graph/geometry";
import { lastStepOf, type Run } from "../study/history/run";
import { phasesOf, type Phase } from "./phases";

/** A Gauss–Seidel sweep of more nodes than this takes one press. */
const MOST_TURNS = 30;
const SLACK = 1e-6;

/** Past halfway, where a parcel would cover its link's label, and the dead ends' rank may be out of sight. */
const inFlight = ({ from, to }: Phase): number => lerp(from, to, 0.64);

/** As fractions of a step. Adding up has no halt of its own: it ends at the whole step. */
function haltsWithinStep(run: Run, drawn: readonly number[]): number[] {
  const phases = phasesOf(run).filter(({ name }) => name !== "settle");
  if (run.settings.solver === "surfer") return [0.5];
  if (run.settings.solver !== "gauss-seidel") return phases.map(inFlight);
  if (drawn.length > MOST_TURNS) return [];
  const starts = run.model?.shares.starts ?? [];
  return drawn.map((node, place) => {
    const linkedTo = starts[node + 1] > starts[node];
    return (place + inFlight(phases[linkedTo ? 0 : phases.length - 1])) / drawn.length;
  });
}

function haltsOfStep(run: Run, drawn: readonly number[], step: number): number[] {
  const within = step < lastStepOf(run) ? haltsWithinStep(run, drawn) : [];
  return [0, ...within, 1].map((fraction) => step + fraction);
}

export function haltAfter(run: Run, drawn: readonly number[], position: number): number {
  const step = Math.floor(position);
  return haltsOfStep(run, drawn, step).find((halt) => halt > position + SLACK) ?? step + 1;
}

export function haltBefore(run: Run, drawn: readonly number[], position: number): number {
  const step = Math.max(0, Math.ceil(position) - 1);
  return haltsOfStep(run, drawn, step).findLast((halt) => halt < position - SLACK) ?? step;
}
