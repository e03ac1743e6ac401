// The steps as a student would work them by hand, in fractions.
import type Fraction from "fraction.js";
import { InputError } from "../../graph/errors";
import { formatCount } from "../../graph/words";
import { deadEndLanding, type Model } from "../../rank/model";
import { scaleFactor } from "../../rank/resolve";
import { dividedBy, exactly, exactShares, ONE, totalOf } from "./exactShares";

const MOST_EXACT_NODES = 30;
export const MOST_EXACT_STEPS = 100;
const MOST_EXACT_DIGITS = 40;

export interface ExactStep {
  /** Such as "7/24" or "1", at the scale of the settings. */
  readonly ranks: readonly string[];
  readonly total: string;
}

export interface ExactSteps {
  /** From step 0. Empty where there can be none. */
  readonly steps: readonly ExactStep[];
  /** Why there are fewer steps than were asked for. */
  readonly why?: string;
}

export function exactSteps(model: Model, lastStep: number): ExactSteps {
  const { solver } = model.settings;
  if (solver !== "power" && solver !== "gauss-seidel") {
    return {
      steps: [],
      why: "Exact steps are for the power method and Gauss–Seidel: choose one of those solvers.",
    };
  }
  if (model.nodeCount > MOST_EXACT_NODES) {
    const why = `Exact steps are worked for up to ${MOST_EXACT_NODES} nodes, and this graph has ${formatCount(model.nodeCount)}.`;
    return { steps: [], why };
  }
  try {
    return workSteps(model, lastStep);
  } catch (error) {
    if (error instanceof InputError) return { steps: [], why: error.message };
    throw error;
  }
}

function workSteps(model: Model, lastStep: number): ExactSteps {
  const advance = exactAdvance(model);
  const scale = scaleFactor(model.settings, model.nodeCount);
  const shown = (value: Fraction): string => value.mul(scale).toFraction();
  const tooLong = 10n ** BigInt(MOST_EXACT_DIGITS);
  const steps: ExactStep[] = [];
  let ranks = Array.from(model.start, (part) => exactly(part, "a part of the start"));
  for (;;) {
    steps.push({ ranks: ranks.map(shown), total: shown(totalOf(ranks)) });
    if (steps.length > lastStep) return { steps };
    if (steps.length > MOST_EXACT_STEPS)
      return { steps, why: `Exact steps are worked up to step ${MOST_EXACT_STEPS}.` };
    ranks = advance(ranks);
    if (ranks.some(({ n, d }) => n >= tooLong || d >= tooLong)) {
      return {
        steps,
        why: `From step ${steps.length}, the fractions have more than ${MOST_EXACT_DIGITS} digits.`,
      };
    }
  }
}

function exactAdvance(model: Model): (before: Fraction[]) => Fraction[] {
  const { solver, dangling } = model.settings;
  const exactJumps = (parts: Float64Array): Fraction[] =>
    Array.from(parts, (part) => exactly(part, "a part of the jumps"));
  const d = exactly(model.settings.d, "d");
  const jumps = exactJumps(model.teleport).map((part) => part.mul(ONE.sub(d)));
  const S = exactShares(model);
  const landing = deadEndLanding(model);
  for (const node of model.deadEnds) {
    if (landing) S[node] = exactJumps(landing);
    else if (dangling === "keep") S[node][node] = ONE;
  }
  return (before) => {
    const after = [...before];
    const givers = solver === "gauss-seidel" ? after : before;
    for (let node = 0; node < after.length; node++) {
      after[node] = d.mul(totalOf(givers.map((rank, source) => rank.mul(S[source][node])))).add(jumps[node]);
    }
    return dangling === "rescale" ? dividedBy(after, totalOf(after)) : after;
  };
}
