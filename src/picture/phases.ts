// A step plays in phases that can be followed by eye.
import { clamp, lerp } from "../graph/geometry";
import type { Run } from "../study/history/run";

export type PhaseName = "links" | "deadEnds" | "jumps" | "settle";

export interface Phase {
  readonly name: PhaseName;
  /** Its stretch of the step, within 0 to 1. */
  readonly from: number;
  readonly to: number;
}

const LENGTHS: Record<PhaseName, number> = { links: 4.5, deadEnds: 2.6, jumps: 2, settle: 1.7 };

/** A phase in which nothing would move is left out. */
export function phasesOf({ model, settings: { d } }: Run): Phase[] {
  const happens = {
    links: d > 0,
    deadEnds: d > 0 && Boolean(model?.deadEnds.length),
    jumps: d < 1,
    settle: true,
  };
  const names = (Object.keys(LENGTHS) as PhaseName[]).filter((name) => happens[name]);
  const reach = (count: number): number =>
    names.slice(0, count).reduce((sum, name) => sum + LENGTHS[name], 0);
  return names.map((name, place) => ({
    name,
    from: reach(place) / reach(names.length),
    to: reach(place + 1) / reach(names.length),
  }));
}

export const phaseAt = (phases: readonly Phase[], fraction: number): PhaseName | undefined =>
  fraction > 0 ? phases.find(({ to }) => fraction <= to)?.name : undefined;

/** 0 for a slow step, whose phases follow each other; 1 for a quick one, whose phases all run together. */
export const blendAt = (secondsPerStep: number): number => clamp((1.2 - secondsPerStep) / 0.6, 0, 1);

/** How far each phase has come. */
export function progressOf(
  phases: readonly Phase[],
  fraction: number,
  blend: number,
): Record<PhaseName, number> {
  const progress = { links: 0, deadEnds: 0, jumps: 0, settle: 0 };
  for (const phase of phases) {
    const [from, to] = [lerp(phase.from, 0, blend), lerp(phase.to, 1, blend)];
    progress[phase.name] = clamp((fraction - from) / (to - from), 0, 1);
  }
  return progress;
}

/** Gauss–Seidel updates one node at a time: whose turn it is, and how far that turn has come. */
export function turnAt(fraction: number, count: number): { place: number; fraction: number } {
  const place = Math.min(count - 1, Math.floor(fraction * count));
  return { place, fraction: fraction * count - place };
}

export const eased = (part: number): number => part * part * (3 - 2 * part);
