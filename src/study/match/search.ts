// Runs the candidates, simplest first, and holds each step and each limit against the pasted values.
import { linkCount, type Graph } from "../../graph/graph";
import type { Model } from "../../rank/model";
import { runSteps, solve } from "../../rank/run";
import type { Settings } from "../../rank/settings";
import type { OnProgress } from "../progress";
import { attempt, candidates, type Candidate } from "./candidates";
import { SCALE_COSTS, STEP_COST } from "./conventions";
import { digitsOfEvidence, hintsAtSlip, mayBeChance, provesSlip, type Target } from "./evidence";

export const MOST_MATCHES = 5;
const MOST_STEPS_TRIED = 120;

/** Work is counted in links visited, so that a search ends at the same place on every machine. */
const BUDGET = { work: 5e8, leastSteps: 1500 };
const IN_STEPS = { build: 20, solve: 150 };

/** A less simple candidate counts as nearer only if its error is below this part of the other's. */
const CLEARLY_NEARER = 0.8;

export interface Fit {
  readonly model: Model;
  readonly scale: Settings["scale"];
  /** Undefined for the limit. */
  readonly step?: number;
  readonly cost: number;
  /** For each target, at `scale`. */
  readonly computed: readonly number[];
  /** How many sets of values had been tried by then. */
  readonly tried: number;
}

export class Search {
  slip?: Fit;
  /** Gives all values but one, on evidence too weak for a slip. */
  allButOne?: Fit;
  nearest?: Fit;
  tried = 0;
  /** Whether it ran out of work before it ran out of conventions. */
  cutShort = false;
  readonly digits: number;

  private nearestError = Infinity;
  private work = 0;
  private readonly limitsTried = new Set<string>();
  private readonly matched = new Map<string, Fit>();
  private readonly finest: number;

  constructor(
    private readonly graph: Graph,
    readonly targets: readonly Target[],
  ) {
    this.digits = digitsOfEvidence(targets, graph.ids.length);
    this.finest = targets.reduce((least, { within }) => Math.min(least, within), 1e-4);
  }

  /** Simplest first. */
  get matches(): Fit[] {
    return [...this.matched.values()].sort((a, b) => a.cost - b.cost);
  }

  /** `effort` is the part of the budget that it may use. */
  run(current: Settings, effort: number, onProgress?: OnProgress): this {
    const stepWork = workOfStep(this.graph.ids.length, linkCount(this.graph));
    const budget = effort * Math.max(BUDGET.work, BUDGET.leastSteps * stepWork);
    let reported = 0;
    for (const candidate of candidates(this.graph, current, () => (this.work += IN_STEPS.build * stepWork))) {
      if (this.hasSimplerThan(candidate.cost)) break;
      this.cutShort = this.work > budget;
      if (this.cutShort) break;
      this.follow(candidate);
      const done = Math.min(1, Math.max(candidate.done, this.work / budget));
      if (done >= reported + 0.01) onProgress?.((reported = done));
    }
    return this;
  }

  /** Whether nothing of this cost could be worth listing any more. */
  private hasSimplerThan(cost: number): boolean {
    const simpler = this.matches.filter((fit) => fit.cost < cost);
    const isSure = (fit: Fit): boolean => fit.cost + 1 < cost && !mayBeChance(this.digits, fit.tried);
    return simpler.length >= MOST_MATCHES || simpler.some(isSure);
  }

  private follow(candidate: Candidate): void {
    const { model, problem } = candidate;
    const { d } = model.settings;
    const stepWork = workOfStep(model.nodeCount, model.shares.values.length);
    // Near enough to the limit that no digit pasted can change, even at scale n.
    const tol = (this.finest * Math.max(1 - d, 0.01)) / (100 * model.nodeCount);
    const steps = runSteps({ ...model, settings: { ...model.settings, tol, "max-steps": Infinity } });
    let ranks = model.start;
    let next = steps.next();
    for (; !next.done && next.value.index <= MOST_STEPS_TRIED; next = steps.next()) {
      ranks = next.value.ranks;
      if (next.value.index > 0) this.hold(candidate, ranks, next.value.index);
      this.work += stepWork;
    }

    if (this.limitsTried.has(problem)) return;
    this.limitsTried.add(problem);
    if (next.done) {
      if (next.value.status === "converged") this.hold(candidate, ranks);
    } else if (d < 1 || model.settings.solver === "power") {
      this.work += IN_STEPS.solve * stepWork;
      const limit = attempt(() => solve({ ...model, settings: { ...model.settings, solver: "algebraic" } }));
      // At d = 1 a cycle has a stationary vector too, and a book may print it.
      if (limit?.status === "converged") this.hold(candidate, limit.ranks);
    }
  }

  private hold(candidate: Candidate, ranks: Float64Array, step?: number): void {
    this.holdAt(candidate, ranks, "1", 1, step);
    this.holdAt(candidate, ranks, "n", ranks.length, step);
  }

  private holdAt(
    candidate: Candidate,
    ranks: Float64Array,
    scale: Fit["scale"],
    factor: number,
    step?: number,
  ): void {
    this.tried++;
    const isLimit = step === undefined;
    // A limit is preferred to the steps just before it, which are as near.
    const toBeat =
      this.nearestError * (isLimit && this.nearest?.model === candidate.model ? 1.1 : CLEARLY_NEARER);
    let misses = 0;
    let error = 0;
    for (const { node, value, within } of this.targets) {
      const distance = Math.abs(ranks[node] * factor - value);
      if (distance > within) misses++;
      error += distance;
      if (misses > 1 && error >= toBeat) return;
    }
    const cost = candidate.cost + (scale === "1" ? 0 : SCALE_COSTS.n) + (isLimit ? 0 : STEP_COST);
    const computed = this.targets.map(({ node }) => ranks[node] * factor);
    const fit = { model: candidate.model, scale, step, cost, computed, tried: this.tried };
    if (error < toBeat || !this.nearest) [this.nearest, this.nearestError] = [fit, error];
    if (misses === 0) this.keepMatch(fit, `${candidate.problem} ${scale}`);
    else if (misses === 1) this.keepNearMiss(fit);
  }

  /** One match for each problem and scale: the simplest. */
  private keepMatch(fit: Fit, key: string): void {
    if (fit.cost < (this.matched.get(key)?.cost ?? Infinity)) this.matched.set(key, fit);
  }

  private keepNearMiss(fit: Fit): void {
    const { computed, cost, tried } = fit;
    const agreeing = this.targets.filter(
      ({ value, within }, place) => Math.abs(computed[place] - value) <= within,
    );
    const evidence = [digitsOfEvidence(agreeing, this.graph.ids.length), tried, this.targets.length] as const;
    if (cost < (this.slip?.cost ?? Infinity) && provesSlip(...evidence)) this.slip = fit;
    if (cost < (this.allButOne?.cost ?? Infinity) && hintsAtSlip(...evidence)) this.allButOne = fit;
  }
}

const workOfStep = (nodes: number, shares: number): number => shares + 6 * nodes + 60;
