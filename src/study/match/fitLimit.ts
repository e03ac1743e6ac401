// A limit satisfies x = d·Sx + k on the nodes where jumps land, and x = d·Sx elsewhere, whatever it was
// multiplied by. So d and those nodes can be solved for.
import { withSettings, type Model } from "../../rank/model";
import { powerStep } from "../../rank/solvers/power";
import { largest, sum } from "../../rank/vectors";
import type { NumbersReading } from "./readings";

export interface LimitFit {
  readonly d: number;
  /** Where jumps land. */
  readonly nodes: readonly number[];
  /** x − d·Sx − k, by node. */
  readonly residuals: Float64Array;
}

const TRIED_DAMPINGS = Array.from({ length: 50 }, (_, at) => (at + 0.5) / 50);

/** The values x, and what a step would bring each node along links. Undefined unless every node has its value. */
function valuesAndFollowed(
  model: Model,
  { nodes: named, targets }: NumbersReading,
): Float64Array[] | undefined {
  if (named?.length !== model.nodeCount) return undefined;
  const x = new Float64Array(model.nodeCount);
  named.forEach((node, at) => (x[node] = targets[at].value));
  // Rank that dead ends hand on like a jump only adds to k.
  const { dangling } = model.settings;
  const rule = dangling === "keep" || dangling === "uniform" ? dangling : "leak";
  const followed = new Float64Array(x.length);
  powerStep(withSettings(model, { d: 1, dangling: rule }))(x, followed);
  for (const node of model.deletion?.order ?? []) x[node] = followed[node] = 0;
  return [x, followed];
}

const MOST_PART = 10;
const RATIO_DAMPINGS = Array.from({ length: 15 }, (_, at) => (at + 5) / 20);

/** Each round d, and the one given, at which the jumps come out in small whole ratios that are not all alike. */
export function fitRatios(
  model: Model,
  reading: NumbersReading,
  given: number,
): { d: number; parts: number[] }[] {
  const [x, followed] = valuesAndFollowed(model, reading) ?? [];
  if (!x || !followed) return [];
  return [...new Set([given, ...RATIO_DAMPINGS])].flatMap((d) => {
    const jumped = x.map((value, node) => value - d * followed[node]);
    const most = largest(jumped);
    // The digits, or else an early stop, leave each part this unsure.
    const doubt = Math.max((2 * reading.unit) / most, 2e-3);
    for (let top = 2; top <= MOST_PART && most > 0; top++) {
      const partOf = (value: number): number => (top * value) / most;
      const isWhole = (value: number): boolean =>
        Math.abs(partOf(value) - Math.max(0, Math.round(partOf(value)))) <= Math.min(0.1, top * doubt);
      if (!jumped.every(isWhole)) continue;
      const parts = Array.from(jumped, (value) => Math.max(0, Math.round(partOf(value))));
      return parts.some((part) => part > 0 && part < top) ? [{ d, parts }] : [];
    }
    return [];
  });
}

/** The fit with even jumps, and then the best with jumps on fewer nodes. */
export function fitLimit(model: Model, reading: NumbersReading): LimitFit[] {
  const [x, followed] = valuesAndFollowed(model, reading) ?? [];
  if (!x || !followed) return [];
  const { dangling } = model.settings;
  const everyNode = [...(model.deletion?.kept ?? x.keys())];
  const sets = new Map<number, number[]>();
  for (const d of TRIED_DAMPINGS) {
    const most = everyNode.reduce((best, node) => Math.max(best, x[node] - d * followed[node]), 0);
    const nodes = everyNode.filter((node) => x[node] - d * followed[node] > most / 2);
    if (nodes.length > 0 && nodes.length < everyNode.length)
      sets.set(
        nodes.reduce((key, node) => key + Math.sqrt(node + Math.PI), 0),
        nodes,
      );
  }
  const [even, ...others] = [everyNode, ...sets.values()].map((nodes) => leastSquares(x, followed, nodes));
  const misfit = ({ residuals }: LimitFit): number => sum(residuals.map(Math.abs)) || 0;
  const best = others
    .filter(({ d }) => d > 0)
    .sort((a, b) => misfit(a) - misfit(b))
    .slice(0, 2);
  return [{ ...even, nodes: [...x.keys()] }, ...best].map((fit) => {
    // Rescaling divides both terms by one number, so it is their ratio that tells d.
    const jumped = sum(x) - fit.d * sum(followed);
    return dangling === "rescale" ? { ...fit, d: fit.d / (fit.d + jumped / sum(x)) } : fit;
  });
}

function leastSquares(x: Float64Array, followed: Float64Array, nodes: readonly number[]): LimitFit {
  // Taking out the mean over the nodes that get k leaves one unknown.
  const [y, s] = [x, followed].map((values) => {
    const mean = nodes.reduce((total, node) => total + values[node], 0) / nodes.length;
    const centred = values.slice();
    for (const node of nodes) centred[node] -= mean;
    return centred;
  });
  const d = sum(y.map((value, node) => value * s[node])) / sum(s.map((value) => value * value));
  return { d, nodes, residuals: y.map((value, node) => value - d * s[node]) };
}

/** The values of d that a person might have chosen, near a fitted one. */
export function dampingsNear(d: number, digits: number): number[] {
  const rounded = [1, 2, 3, 4, 6, 8]
    .filter((places) => places <= Math.max(2, digits))
    .map((places) => d.toFixed(places));
  const near = [Math.floor(d * 20) / 20, Math.ceil(d * 20) / 20, ...rounded.map(Number)];
  return [...new Set(near)].filter((each) => each > 0 && each <= 1);
}
