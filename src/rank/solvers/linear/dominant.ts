// The limit under `rescale`: the dominant eigenvector of G = d·M + (1 − d) · teleport · 1ᵀ.
// With eigenvalue μ and total 1, it solves (μ − d·M) x = (1 − d) · teleport. So the search is for that one number.
import type { Model } from "../../model";
import { addScaled, normalise, sum } from "../../vectors";
import { reachedFrom, solveFlow, staysBounded, type Flow, type Rates } from "./flow";

/** Every rank falls as μ rises, so a total this near 1 is a vector this near the answer. */
const CLOSE = 1e-11;

/** A value of μ, and its solution. The total is infinite where there is none. */
interface EigenTrial {
  readonly mu: number;
  readonly total: number;
  readonly ranks?: Float64Array;
}

const ratesAt = ({ settings: { d } }: Model, mu: number): Rates => ({ d, mu, gap: mu - d });

const between = (low: number, high: number): number =>
  high > 4 * low ? Math.sqrt(low) * Math.sqrt(high) : (low + high) / 2;

const touch = (low: number, high: number): boolean => high - low <= 2 * Number.EPSILON * high;

/** Undefined only where shares are so huge that the numbers overflow. */
export function dominantVector(model: Model, flow: Flow): Float64Array | undefined {
  const { d } = model.settings;
  const jumps = model.teleport.map((part) => (1 - d) * part);
  const attempt = (mu: number): EigenTrial => {
    const ranks = solveFlow(flow, ratesAt(model, mu), jumps);
    return { mu, ranks, total: ranks ? sum(ranks) : Infinity };
  };
  // The eigenvalue lies between the least and the greatest column total of G.
  const greatest = (1 - d + d * flow.mostGiven) * (1 + 4 * Number.EPSILON);
  const root = findRoot(attempt, 1 - d, greatest);

  // A trap that the start reaches and jumps do not may hold on to its rank better than all the rest.
  const jumpedTo = reachedFrom(flow, jumps);
  const apart = reachedFrom(flow, model.start).map((reached, component) => reached & ~jumpedTo[component]);
  const outgrowsTraps = (mu: number): boolean => staysBounded(flow, ratesAt(model, mu), apart);
  if (root.ranks && outgrowsTraps(root.mu)) return normalise(root.ranks);

  let [low, high] = [root.mu, greatest];
  while (!touch(low, high)) {
    const middle = between(low, high);
    if (outgrowsTraps(middle)) high = middle;
    else low = middle;
  }
  return inverseIteration(model, flow, attempt(high * (1 + 1e-13)));
}

/** Finds where the total is 1, by secants on 1/total, which is nearly straight, and by halving where they stray. */
function findRoot(attempt: (mu: number) => EigenTrial, least: number, greatest: number): EigenTrial {
  let high = attempt(greatest);
  let low: EigenTrial = { mu: least * (1 - 4 * Number.EPSILON), total: Infinity };
  let [earlier, latest] = [low, high];
  while (Math.abs(latest.total - 1) > CLOSE) {
    if (touch(low.mu, high.mu)) return blend(low, high);
    const slope = (1 / latest.total - 1 / earlier.total) / (latest.mu - earlier.mu);
    const secant = latest.mu + (1 - 1 / latest.total) / slope;
    const gaining = Math.abs(1 / latest.total - 1) < 0.7 * Math.abs(1 / earlier.total - 1);
    const useSecant = gaining && secant > low.mu && secant < high.mu;
    [earlier, latest] = [latest, attempt(useSecant ? secant : between(low.mu, high.mu))];
    if (latest.total > 1) low = latest;
    else high = latest;
  }
  return latest;
}

/** No number lies between the two trials, so the answer is the mixture of them that totals 1. */
function blend(low: EigenTrial, high: EigenTrial): EigenTrial {
  if (!low.ranks || !high.ranks) return { mu: high.mu, total: Infinity };
  const part = (1 - high.total) / (low.total - high.total);
  const ranks = addScaled(
    high.ranks.map((rank) => (1 - part) * rank),
    part,
    low.ranks,
  );
  return { mu: high.mu, total: 1, ranks };
}

/** With μ just above the eigenvalue, (μ − G)⁻¹ leaves of the start only what the steps would leave. */
function inverseIteration(model: Model, flow: Flow, jumped: EigenTrial): Float64Array | undefined {
  let ranks: Float64Array | undefined = sum(model.start) > 0 ? model.start : model.teleport;
  for (let round = 0; round < 3 && ranks; round++) {
    const spread = solveFlow(flow, ratesAt(model, jumped.mu), ranks);
    // The Sherman–Morrison formula puts the jumps back.
    const factor = 1 / Math.max(1 - jumped.total, Number.EPSILON);
    ranks = spread && jumped.ranks && normalise(addScaled(normalise(spread), factor, jumped.ranks));
  }
  return ranks;
}
