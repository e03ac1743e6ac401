// A step plays in phases. Each has the same stretch of the step in every run, so that one playhead serves
// runs side by side; the player skips the stretches in which nothing happens.
import { PHASE_NAMES, type PhaseName } from "../../document/link/phases";
import { clamp, lerp } from "../../graph/geometry";
import { linkCount } from "../../graph/graph";
import { deadEndLanding } from "../../rank/model";
import type { Run } from "../../study/history/run";

export type { PhaseName };

type Stretch = readonly [from: number, to: number];

/** A step begins with a short rest. No run has both of the last two. */
export const STRETCHES: Readonly<Record<PhaseName, Stretch>> = {
  split: [0.06, 0.24],
  follow: [0.24, 0.46],
  jump: [0.46, 0.65],
  add: [0.65, 0.83],
  rescale: [0.83, 1],
  fill: [0.83, 1],
};

export const PHASE_LABELS: Readonly<Record<PhaseName, string>> = {
  split: "Split",
  follow: "Follow links",
  jump: "Jump",
  add: "Add up",
  rescale: "Rescale",
  fill: "Fill in",
};

export const FOLLOWED = { nodes: 40, links: 400 };

/** Whether an eye can follow all of a step on this graph. */
export const isFollowable = ({ graph }: Pick<Run, "graph">): boolean =>
  graph.ids.length <= FOLLOWED.nodes && linkCount(graph) <= FOLLOWED.links;

/** As a flow of rank; one node at a time; or with the discs easing from step to step. */
export type Manner = "flow" | "turns" | "ease";

export function mannerOf(run: Run): Manner {
  const { solver } = run.settings;
  if (!isFollowable(run) || solver === "surfer") return "ease";
  if (solver !== "gauss-seidel") return "flow";
  // The turns are those of nodes, and a group's are scattered through the sweep.
  return run.groups ? "ease" : "turns";
}

/** Those in which something happens. */
export function phasesOf(run: Run): PhaseName[] {
  const { model, settings } = run;
  if (mannerOf(run) !== "flow") return [];
  const happens: Partial<Record<PhaseName, boolean>> = {
    jump: settings.d < 1 || Boolean(model && deadEndLanding(model)),
    rescale: settings.dangling === "rescale",
    fill: model?.deletion !== undefined,
  };
  return PHASE_NAMES.filter((name) => happens[name] ?? true);
}

export const phaseAt = (phases: readonly PhaseName[], fraction: number): PhaseName | undefined =>
  phases.findLast((name) => fraction >= STRETCHES[name][0]);

export const middleOfPhase = (phase: PhaseName): number => lerp(...STRETCHES[phase], 0.5);

/** How far `at` has come through a stretch, from 0 to 1. */
export const progress = (at: number, [from, to]: Stretch): number => clamp((at - from) / (to - from), 0, 1);

/** A part of a phase, as a stretch of the step. */
export const partOf = (phase: PhaseName, from: number, to: number): Stretch => [
  lerp(...STRETCHES[phase], from),
  lerp(...STRETCHES[phase], to),
];

export const eased = (part: number): number => part * part * (3 - 2 * part);

/** The part of the last phase in which the discs change, where there is one after Add up. */
export const FINISHING = partOf("rescale", 0.1, 0.8);

/** The part of its turn in which a node is refilled, under Gauss–Seidel. */
export const REFILLING: Stretch = [0.1, 0.5];

/** From this fraction on, every disc has its new rank. */
export function arrivalOf(run: Run): number {
  if (mannerOf(run) === "turns") return 1 - (1 - REFILLING[1]) / run.graph.ids.length;
  const finishes = ["rescale", "delete"].includes(run.settings.dangling) && mannerOf(run) === "flow";
  return finishes ? FINISHING[1] : STRETCHES.add[0];
}

/** Gauss–Seidel updates one node at a time: whose turn it is, and how far that turn has come. */
export function turnAt(fraction: number, count: number): { node: number; part: number } {
  const node = Math.min(count - 1, Math.floor(fraction * count));
  return { node, part: fraction * count - node };
}

/** How many nodes have their new rank. */
export function turnsDone(fraction: number, count: number): number {
  const { node, part } = turnAt(fraction, count);
  return part >= REFILLING[1] ? node + 1 : node;
}
