// The steps as a student would work them by hand, in fractions.
import type Fraction from "fraction.js";
import { InputError } from "../../graph/errors";
import { formatCount } from "../../graph/words";
import { deadEndLanding, type Model } from "../../rank/model";
import type { Settings } from "../../rank/settings";
import { dividedBy, exactly, exactShares, ONE, totalOf, ZERO } from "./exactShares";

export const MOST_EXACT_NODES = 30;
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

const SCALES: Record<Settings["scale"], (ranks: Fraction[]) => Fraction[]> = {
  "1": (ranks) => ranks,
  n: (ranks) => ranks.map((rank) => rank.mul(ranks.length)),
  max: (ranks) =>
    dividedBy(
      ranks,
      ranks.reduce((most, rank) => (rank.gt(most) ? rank : most)),
    ),
};

function workSteps(model: Model, lastStep: number): ExactSteps {
  const advance = exactAdvance(model);
  const fillIn = exactFilling(model);
  const tooLong = 10n ** BigInt(MOST_EXACT_DIGITS);
  const steps: ExactStep[] = [];
  let ranks = fillIn(Array.from(model.start, (part) => exactly(part, "a part of the start")));
  for (;;) {
    const shown = SCALES[model.settings.scale](ranks);
    steps.push({ ranks: shown.map((rank) => rank.toFraction()), total: totalOf(shown).toFraction() });
    if (steps.length > lastStep) return { steps };
    if (steps.length > MOST_EXACT_STEPS)
      return { steps, why: `Exact steps are worked up to step ${MOST_EXACT_STEPS}.` };
    ranks = fillIn(advance(ranks));
    if (ranks.some(({ n, d }) => n >= tooLong || d >= tooLong)) {
      return {
        steps,
        why: `From step ${steps.length}, the fractions have more than ${MOST_EXACT_DIGITS} digits.`,
      };
    }
  }
}

/** The whole graph's shares where nothing is deleted. A deleted node gives and receives none. */
function sharesOfTheRest(model: Model): Fraction[][] {
  const { deletion, settings, nodeCount } = model;
  if (!deletion) return exactShares(model, settings);
  const rest = exactShares(deletion.rest, settings);
  const places = Array.from({ length: nodeCount }, (_, node) => deletion.kept.indexOf(node));
  return places.map((source) => places.map((target) => rest[source]?.[target] ?? ZERO));
}

/** Fills in the deleted nodes, which come with no rank. */
export function exactFilling(model: Model): (ranks: Fraction[]) => Fraction[] {
  const H = model.deletion ? exactShares(model, model.settings) : [];
  return (ranks) => {
    for (const node of model.deletion?.order ?? []) {
      ranks[node] = totalOf(ranks.map((rank, source) => rank.mul(H[source][node])));
    }
    return ranks;
  };
}

/** The parts of a step, x ← d·Sx + (1 − d)·teleport. S has a row per source. */
export function exactRule(model: Model): { d: Fraction; S: Fraction[][]; teleport: Fraction[] } {
  const { dangling } = model.settings;
  const exactJumps = (parts: Float64Array): Fraction[] =>
    Array.from(parts, (part) => exactly(part, "a part of the jumps"));
  const d = exactly(model.settings.d, "d");
  const teleport = exactJumps(model.teleport);
  const S = sharesOfTheRest(model);
  const landing = deadEndLanding(model);
  for (const node of model.deadEnds) {
    if (landing) S[node] = exactJumps(landing);
    else if (dangling === "keep") S[node][node] = ONE;
  }
  return { d, S, teleport };
}

function exactAdvance(model: Model): (before: Fraction[]) => Fraction[] {
  const { solver, dangling } = model.settings;
  const { d, S, teleport } = exactRule(model);
  const jumps = teleport.map((part) => part.mul(ONE.sub(d)));
  return (before) => {
    const after = [...before];
    const givers = solver === "gauss-seidel" ? after : before;
    for (let node = 0; node < after.length; node++) {
      after[node] = d.mul(totalOf(givers.map((rank, source) => rank.mul(S[source][node])))).add(jumps[node]);
    }
    return dangling === "rescale" ? dividedBy(after, totalOf(after)) : after;
  };
}
