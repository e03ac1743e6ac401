// Runs the candidates, cheapest first, and holds each step and each limit against the pasted values.
import { unlessRefused } from "../../graph/refusal";
import { linkCount, type Graph } from "../../graph/graph";
import { withSettings, type Model } from "../../rank/model";
import { writeNodeMix, ZERO_START } from "../../rank/nodeMix";
import { runSteps, solve } from "../../rank/run";
import { stepsOf, type WrongRule } from "../mistakes/wrongRule";
import type { OnProgress } from "../progress";
import { Candidates, conventions, type Candidate } from "./candidates";
import { AS_JUMPS, dampingCost, jumpsCost, jumpsOn, ratiosCost, stepCost, type Family } from "./conventions";
import { dampingsNear, fitLimit, fitRatios } from "./fitLimit";
import type { Judge } from "./judge";
import type { NumbersReading } from "./readings";

const MOST_STEPS_TRIED = 200;

/** Work is counted in links visited, so that a search ends at the same place on every machine. */
const BUDGET = { work: 7e7, leastSteps: 2000 };
const IN_STEPS = { convention: 2, run: 15, build: 40, solve: 60, fit: 150 };

const workOfStep = (graph: Graph): number => linkCount(graph) + 12 * graph.ids.length + 100;

export const budgetFor = (graph: Graph): number =>
  Math.max(BUDGET.work, BUDGET.leastSteps * workOfStep(graph));

export interface Limits {
  readonly work: number;
  /** Whether to pass over the steps on the way. */
  readonly onlyLimits?: boolean;
}

export class Search {
  /** In steps. */
  private steps = 0;
  private readonly candidates: Candidates;
  private readonly fitted = new Set<string>();
  private readonly limitCosts = new Map<string, number>();

  constructor(
    private readonly graph: Graph,
    private readonly judge: Judge,
    private readonly limits: Limits,
  ) {
    this.candidates = new Candidates(graph, () => (this.steps += IN_STEPS.build));
  }

  get work(): number {
    return this.steps * workOfStep(this.graph);
  }

  /** May be called again, with other families or a higher cost: no run is followed twice. */
  run(families: readonly Family[], mostCost: number, onProgress?: OnProgress): this {
    const { work } = this.limits;
    let reported = 0;
    for (const convention of conventions(families)) {
      if (convention.cost > Math.min(mostCost, this.judge.mostCost)) break;
      if (this.work > work) break;
      // Passing over a convention takes no longer on a large graph.
      this.steps += (IN_STEPS.convention * 200) / workOfStep(this.graph);
      const candidate = this.candidates.of(convention);
      if (!candidate) continue;
      this.follow(candidate);
      this.followFitted(candidate);
      if (this.work / work >= reported + 0.01) onProgress?.((reported = Math.min(1, this.work / work)));
    }
    return this;
  }

  /** The runs of known mistakes, cheapest first, for at most this part of the work. */
  runMistaken(candidates: Iterable<Candidate>, part: number): this {
    const until = this.work + part * this.limits.work;
    for (const candidate of candidates) {
      if (this.work > until) break;
      if (candidate.mistake && candidate.cost <= this.judge.mostCost)
        this.followWrong(candidate, candidate.mistake.rule);
    }
    return this;
  }

  private followWrong(candidate: Candidate, { model, amend, places }: WrongRule): void {
    const { judge } = this;
    const settings = {
      ...model.settings,
      tol: Math.max(1e-14, judge.finest / 1000),
      "max-steps": 3 * MOST_STEPS_TRIED,
    };
    this.steps += IN_STEPS.run;
    let isSettled = false;
    for (const step of stepsOf({ model: { ...model, settings }, amend })) {
      const { index, change, total } = step;
      this.steps += 0.5;
      if (index === 0) continue;
      const ranks = places ? step.ranks.map((_, node) => step.ranks[places[node]]) : step.ranks;
      // A vector that dies away has no limit to speak of.
      if (change < settings.tol) return total > 1e-4 ? judge.hold(candidate, ranks) : undefined;
      // Once the change is too small to show, the steps are as good as the limit.
      isSettled ||= change < Math.max(judge.finest, 1e-8) / 10;
      const isTried = index <= MOST_STEPS_TRIED && (index <= 40 || index % 10 === 0 || change < 1e-3);
      if (!isSettled && isTried && candidate.cost + stepCost(index) <= judge.mostCost)
        judge.hold(candidate, ranks, index);
    }
  }

  /** Once for each set of shares and rule for dead ends: the d and the jumps that the values themselves suggest. */
  private followFitted({ model, flow, cost }: Candidate): void {
    const { graph, judge } = this;
    if (this.fitted.has(flow) || model.settings.split === "co-citation") return;
    this.fitted.add(flow);
    const handsOnLikeAJump = model.settings.dangling === "teleport" && model.deadEnds.length > 0;
    const rules = [model.settings.dangling, ...(handsOnLikeAJump ? (["uniform"] as const) : [])];
    for (const [place, dangling] of rules.entries()) {
      const settings = { ...model.settings, dangling };
      for (const reading of judge.readings) {
        this.steps += IN_STEPS.fit;
        if (!this.limits.onlyLimits) this.followRatios({ ...model, settings }, reading, cost + 2 * place);
        const fits = fitLimit({ ...model, settings }, reading).slice(0, this.limits.onlyLimits ? 2 : 3);
        for (const { d: fittedD, nodes } of fits) {
          const teleport = jumpsOn(graph, nodes);
          for (const d of dampingsNear(fittedD, teleport ? Math.min(4, judge.digits) : judge.digits + 2)) {
            const price = cost + 2 * place + dampingCost(d) + jumpsCost(nodes, graph.ids.length);
            // Values that were stopped short of the limit still point to the right jumps.
            const starts =
              teleport && dampingCost(d) < 8 && !this.limits.onlyLimits ? ["", AS_JUMPS, ZERO_START] : [""];
            starts.forEach((start, extra) => {
              if (price + extra > judge.mostCost) return;
              const candidate = this.candidates.of({
                settings: { ...settings, d, teleport, start },
                cost: price + extra,
              });
              if (candidate) this.follow(candidate);
            });
          }
        }
      }
    }
  }

  private followRatios(model: Model, reading: NumbersReading, cost: number): void {
    const { graph, judge } = this;
    for (const { d, parts } of fitRatios(model, reading, judge.current.d)) {
      const teleport = writeNodeMix(
        parts.flatMap((part, node) => (part > 0 ? [[graph.ids[node], part] as const] : [])),
      );
      const price = cost + (d === judge.current.d ? 0 : dampingCost(d)) + ratiosCost(parts);
      for (const [extra, start] of ["", AS_JUMPS].entries()) {
        const convention = { settings: { ...model.settings, d, teleport, start }, cost: price + extra };
        const candidate = convention.cost <= judge.mostCost ? this.candidates.of(convention) : undefined;
        if (candidate) this.follow(candidate);
      }
    }
  }

  private follow(candidate: Candidate): void {
    const { model, problem, cost } = candidate;
    this.steps += IN_STEPS.run;
    if (cost < (this.limitCosts.get(problem) ?? Infinity)) {
      this.limitCosts.set(problem, cost);
      const limit = this.limitOf(model);
      if (limit) this.judge.hold(candidate, limit);
    }
    if (this.limits.onlyLimits) return;
    const settings = { ...model.settings, tol: this.judge.finest / 100, "max-steps": Infinity };
    for (const { index, ranks } of runSteps({ ...model, settings })) {
      this.steps++;
      // A start that was chosen to fit would only restate the values.
      const isTried = index > 0 || model.settings.start === "";
      if (isTried && cost + stepCost(index) <= this.judge.mostCost) this.judge.hold(candidate, ranks, index);
      const nextRound = index + 10 - (index % 10);
      if (
        index >= MOST_STEPS_TRIED ||
        cost + Math.min(stepCost(index + 1), stepCost(nextRound)) > this.judge.mostCost
      )
        break;
    }
  }

  private limitOf(model: Model): Float64Array | undefined {
    const { d, dangling, solver } = model.settings;
    if (d === 1 || dangling === "rescale") {
      const settings = { ...model.settings, tol: 1e-13, "max-steps": Infinity };
      for (const { index, ranks, change } of runSteps({ ...model, settings })) {
        this.steps += 0.5;
        if (index > 0 && change < settings.tol) return ranks;
        if (index >= 3 * MOST_STEPS_TRIED) break;
      }
      if (solver !== "power") return undefined;
    }
    // At d = 1 a cycle has a stationary vector too, and a book may print it.
    this.steps += IN_STEPS.solve * (dangling === "rescale" ? 10 : 1);
    const limit = unlessRefused(() => solve(withSettings(model, { solver: "algebraic" })));
    return limit?.status === "converged" ? limit.ranks : undefined;
  }
}
