import { InputError } from "../../graph/errors";
import type { Graph } from "../../graph/graph";
import { unlessRefused } from "../../graph/refusal";
import { runSteps, solve, type Ending, type Step } from "../../rank/run";
import type { Settings } from "../../rank/settings";
import { isCheckpoint, stepBudget } from "../../study/history/checkpoints";
import { withoutOwnLinks, type RunNews } from "../../study/history/run";
import { buffersIn, copied } from "../buffers";
import { modelOf } from "../models";
import type { Emit } from "../protocol";

const BATCH_MS = 200;

const kept = (step: Step): Step => structuredClone(step);

/** Advances all the runs in step with each other, and streams a batch of news, one entry a run, until all have ended. */
export function* streamRuns(
  { graph, runs }: { graph: Graph; runs: readonly Settings[] },
  emit: Emit<RunNews[]>,
): Generator<void, void> {
  const runners = runs.map((settings) => new Runner(graph, settings));
  for (let busy = true; busy;) {
    const due = performance.now() + BATCH_MS;
    do {
      busy = runners.filter((runner) => runner.advance()).length > 0;
      yield;
    } while (busy && performance.now() < due);
    const news = runners.map((runner) => runner.takeNews());
    // Steps and models are copied here and their buffers handed over, which spares the page the copying.
    const copies = new Map<object, object>();
    const batch = news.map((each) => (each.model ? { ...each, model: copied(each.model, copies) } : each));
    emit(batch, [...new Set(batch.flatMap(({ steps, model }) => buffersIn([steps, model])))]);
  }
}

class Runner {
  private news: RunNews = { steps: [], trail: [] };
  private steps?: Generator<Step, Ending>;
  private newest?: Step;
  private readonly budget: number;

  constructor(graph: Graph, settings: Settings) {
    this.budget = stepBudget(graph.ids.length);
    try {
      const model = modelOf(graph, settings);
      const exact = settings.solver === "surfer" ? exactRanks(graph, settings) : undefined;
      this.news = { ...this.news, model: withoutOwnLinks(model, graph), exact };
      this.steps = runSteps(model);
    } catch (error) {
      this.refuse(error);
    }
  }

  /** Takes one step. False once the run has ended. */
  advance(): boolean {
    if (!this.steps) return false;
    try {
      const next = this.steps.next();
      if (next.done) [this.news.ending, this.steps] = [next.value, undefined];
      else this.record(next.value);
    } catch (error) {
      this.refuse(error);
    }
    return this.steps !== undefined;
  }

  takeNews(): RunNews {
    const { news, newest } = this;
    if (newest && newest.index !== news.steps.at(-1)?.index) news.steps.push(kept(newest));
    if (newest && news.ending && newest.index !== news.trail.at(-1)?.index) {
      news.trail.push({ index: newest.index, change: newest.change });
    }
    this.news = { steps: [], trail: [] };
    if (!this.steps) this.newest = undefined;
    return news;
  }

  private record(step: Step): void {
    this.newest = step;
    if (isCheckpoint(step.index, this.budget)) this.news.steps.push(kept(step));
    if (isCheckpoint(step.index)) this.news.trail.push({ index: step.index, change: step.change });
  }

  private refuse(error: unknown): void {
    if (!(error instanceof InputError)) throw error;
    this.news.problem = error.message;
    this.steps = undefined;
  }
}

/** At d = 1 there may be no single limit. The surfers can walk all the same. */
const exactRanks = (graph: Graph, settings: Settings): Float64Array | undefined =>
  unlessRefused(() => solve(modelOf(graph, { ...settings, solver: "algebraic" })).ranks);

interface Replay {
  readonly graph: Graph;
  readonly settings: Settings;
  readonly checkpoint: Step;
  readonly first: number;
  readonly last: number;
}

/** Computes the steps from `first` to `last` again, from a checkpoint at or before them. */
export function replaySteps({ graph, settings, checkpoint, first, last }: Replay): Step[] {
  const steps: Step[] = [];
  for (const step of runSteps(modelOf(graph, settings), checkpoint)) {
    if (step.index >= first) steps.push(kept(step));
    if (step.index >= last) break;
  }
  return steps;
}
