// A run, as the page holds it: a value that grows as the worker's news comes in.
import type { Graph } from "../../graph/graph";
import type { Model } from "../../rank/model";
import type { Ending, Step } from "../../rank/run";
import type { Settings } from "../../rank/settings";
import type { Groups } from "../groups/groups";
import { isCheckpoint, stepBudget } from "./checkpoints";

export type TrailPoint = Pick<Step, "index" | "change">;

/** A model that lacks the links which are the graph's own, since the page has those. */
type SentModel = Omit<Model, "links" | "weighted"> & Partial<Model>;

export function withoutOwnLinks({ links, weighted, ...rest }: Model, graph: Graph): SentModel {
  return {
    ...rest,
    ...(links.weights !== graph.weights && { links }),
    ...(weighted.weights !== graph.weights && { weighted }),
  };
}

function withOwnLinks(model: SentModel, { starts, targets, weights }: Graph): Model {
  const links = { starts, targets, weights };
  return { links, weighted: links, ...model };
}

/** What has happened in one run since the last batch. */
export interface RunNews {
  model?: SentModel;
  /** Why it cannot run. */
  problem?: string;
  /** For surfers: the ranks that their visits approach. */
  exact?: Float64Array;
  /** The checkpoints, then the newest step. */
  steps: Step[];
  trail: TrailPoint[];
  ending?: Ending;
}

export interface RunStep extends Step {
  /** Where the ranks are those of groups: the step that they are summed from. */
  readonly whole?: Step;
}

export interface Run {
  /** Where it is seen by groups, they are its graph's nodes. The model is still that of the real run. */
  readonly groups?: Groups;
  readonly graph: Graph;
  readonly settings: Settings;
  readonly model?: Model;
  /** Why it cannot run. */
  readonly problem?: string;
  /** For surfers: the ranks that their visits approach. */
  readonly exact?: Float64Array;
  /** In order: every step of a small run; of a big one, its checkpoints and its last. Ranks are at scale 1. */
  readonly steps: readonly RunStep[];
  /** A stretch between checkpoints, computed again for the playhead. */
  readonly replayed: readonly RunStep[];
  /** The change at each step, kept more densely than the ranks. */
  readonly trail: readonly TrailPoint[];
  /** Absent while it is being computed. */
  readonly ending?: Ending;
}

export const emptyRun = (graph: Graph, settings: Settings): Run => ({
  graph,
  settings,
  steps: [],
  replayed: [],
  trail: [],
});

export function withNews(run: Run, { steps, trail, model, ...rest }: RunNews): Run {
  if (steps.length === 0 && !model && Object.keys(rest).length === 0) return run;
  const budget = stepBudget(run.graph.ids.length);
  const earlier = run.steps.filter(({ index }) => isCheckpoint(index, budget) && index !== steps[0]?.index);
  return {
    ...run,
    ...rest,
    ...(model && { model: withOwnLinks(model, run.graph) }),
    steps: [...earlier, ...steps],
    trail: [...run.trail, ...trail],
  };
}

export const isFinished = (run: Run): boolean => run.ending !== undefined || run.problem !== undefined;

export const lastStepOf = (run: Run): number => run.steps.at(-1)?.index ?? 0;

/** The ranks that the run ends on, unless it diverged or has not ended. */
export const resultOf = (run: Run): Float64Array | undefined =>
  run.ending && run.ending.status !== "diverged" ? run.steps.at(-1)?.ranks : undefined;

/** The step, or the last if the run ends before it. Undefined where it must be computed again. */
export function stepOf(run: Run, wanted: number): Step | undefined {
  const index = Math.min(wanted, lastStepOf(run));
  const step = run.replayed[index - (run.replayed[0]?.index ?? 0)] ?? checkpointBefore(run, index);
  return step?.index === index ? step : undefined;
}

export function checkpointBefore({ steps }: Run, index: number): Step | undefined {
  return steps[index]?.index === index ? steps[index] : steps.findLast((step) => step.index <= index);
}

/** What to show for a step: itself or, for the moment that it takes to compute it again, the checkpoint before. */
export const nearestStep = (run: Run, index: number): Step | undefined =>
  stepOf(run, index) ?? checkpointBefore(run, index);

/** A diverged run's last numbers are no result. */
export const isSpoiltAt = (run: Run, index: number): boolean =>
  run.ending?.status === "diverged" && index >= lastStepOf(run);
