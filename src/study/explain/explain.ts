// Why a node has its rank: the terms of one step, from the same shares that the solver uses.
import { deadEndLanding, withSettings, type Model } from "../../rank/model";
import { powerStep } from "../../rank/solvers/power";
import { fraction, sum } from "../../rank/vectors";

export interface LinkTerm {
  readonly source: number;
  readonly share: number;
  /** The source's rank, as the step used it. */
  readonly rank: number;
  /** d × share × rank. */
  readonly value: number;
}

export interface Explanation {
  /** Largest first. */
  readonly links: LinkTerm[];
  /** `rank` is what dead ends held (under `keep`, the node's own), and `value` is d × rank × part. */
  readonly deadEnds?: { readonly rank: number; readonly part: number; readonly value: number };
  /** `value` is (1 − d) × part. */
  readonly jump: { readonly part: number; readonly value: number };
  /** Set for a deleted node, whose terms are this step's ranks times the shares, with no d and no jumps. */
  readonly filledIn?: true;
  readonly rescale?: { readonly divisor: number };
  /** The sum of the values, over the divisor if there is one: the node's rank after the step. */
  readonly total: number;
}

/**
 * `before` and `after` are the ranks of consecutive steps; for the algebraic solver, the limit is both.
 * The surfers' estimate is a count of visits, which these terms only approach.
 */
export function explainRank(
  model: Model,
  before: Float64Array,
  after: Float64Array,
  node: number,
): Explanation {
  const { shares, settings } = model;
  const filledIn = model.deletion?.order.includes(node);
  const d = filledIn ? 1 : settings.d;
  // A Gauss–Seidel sweep has already updated the nodes that come earlier.
  const used = (source: number): number =>
    filledIn || (settings.solver === "gauss-seidel" && source < node) ? after[source] : before[source];

  const links: LinkTerm[] = [];
  for (let entry = shares.starts[node]; entry < shares.starts[node + 1]; entry++) {
    const [source, share] = [shares.sources[entry], shares.values[entry]];
    links.push({ source, share, rank: used(source), value: d * share * used(source) });
  }
  links.sort((a, b) => b.value - a.value || a.source - b.source);

  const deadEnds = deadEndTerm(model, node, used);
  const jump = { part: model.teleport[node], value: (1 - d) * model.teleport[node] };
  const total = links.reduce((all, { value }) => all + value, 0) + (deadEnds?.value ?? 0) + jump.value;
  if (filledIn) return { links, jump, filledIn, total };
  if (settings.dangling !== "rescale") return { links, ...(deadEnds && { deadEnds }), jump, total };

  const unscaled = new Float64Array(model.nodeCount);
  powerStep(withSettings(model, { dangling: "leak" }))(before, unscaled);
  const divisor = sum(unscaled);
  return { links, jump, rescale: { divisor }, total: fraction(total, divisor) };
}

function deadEndTerm(model: Model, node: number, used: (node: number) => number): Explanation["deadEnds"] {
  const { d, dangling } = model.settings;
  if (dangling === "keep") {
    return model.deadEnds.includes(node) ? { rank: used(node), part: 1, value: d * used(node) } : undefined;
  }
  const landing = deadEndLanding(model);
  if (!landing) return undefined;
  const rank = model.deadEnds.reduce((held, deadEnd) => held + used(deadEnd), 0);
  return { rank, part: landing[node], value: d * rank * landing[node] };
}
