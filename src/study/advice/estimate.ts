// To first order, a change ΔS in the shares raises a node's rank by d · y·ΔS x, where y[u] is what one more
// unit of rank at u is worth to that node. One vector y serves for every link.
import type { Link } from "../../graph/graph";
import { degrees, outWeights } from "../../rank/links";
import { deadEndLanding, withSettings, type Model } from "../../rank/model";
import { leaders } from "../../rank/order";
import { powerStep } from "../../rank/solvers/power";
import { DISTANCES, dot, fraction, sum } from "../../rank/vectors";

/** Of adding (1) or removing (−1) a link of the graph. Only the order of the estimates means anything. */
type Estimator = (link: Link, sign: 1 | -1) => number;

const MOST_ROUNDS = 200;
const CLOSE = 1e-7;

export function gainEstimator(model: Model, ranks: Float64Array, node: number): Estimator {
  const { direction, loops, split } = model.settings;
  const worth = worthTo(model, ranks, node);
  const along = (split === "co-citation" ? throughHubs : alongLinks)(model, ranks, worth);
  // Under a two-step split, rank flows against the links.
  const isUpstream = (direction === "reverse") !== split.startsWith("two-step");
  return (link, sign) => {
    const mirror = { ...link, source: link.target, target: link.source };
    if (link.source === link.target) return loops === "keep" ? along(link, sign) : 0;
    return direction === "both"
      ? along(link, sign) + along(mirror, sign)
      : along(isUpstream ? mirror : link, sign);
  };
}

/** Sᵀy: the worth of what each node hands on, for each unit that it has. */
function handedOn(model: Model, worth: Float64Array): Float64Array {
  const { starts, sources, values } = model.shares;
  const handed = new Float64Array(worth.length);
  for (let node = 0, entry = 0; node < worth.length; node++) {
    for (const end = starts[node + 1]; entry < end; entry++)
      handed[sources[entry]] += values[entry] * worth[node];
  }
  const asDeadEnd = deadEndWorth(model, worth);
  for (const node of model.deadEnds) handed[node] = asDeadEnd(node);
  return handed;
}

function deadEndWorth(model: Model, worth: Float64Array): (node: number) => number {
  // The rule is wanted even where the graph has no dead end yet.
  const landing = deadEndLanding({ ...model, deadEnds: Int32Array.of(0) });
  const landed = landing ? dot(landing, worth) : 0;
  return (node) => (model.settings.dangling === "keep" ? worth[node] : landed);
}

/** Solves y = direct + d·Sᵀy. */
function worthTo(model: Model, ranks: Float64Array, node: number): Float64Array {
  const { d, dangling, scale } = model.settings;
  // Where ranks are divided by their total or their largest, that divisor's gain is the node's loss.
  const direct = new Float64Array(ranks.length).fill(
    dangling === "rescale" && scale !== "max" ? -ranks[node] : 0,
  );
  direct[node] += 1;
  const [top] = leaders(ranks, 1);
  if (scale === "max") direct[top] -= fraction(ranks[node], ranks[top]);

  let rate = d;
  if (dangling === "rescale") {
    const unscaled = new Float64Array(ranks.length);
    powerStep(withSettings(model, { dangling: "leak" }))(ranks, unscaled);
    rate = fraction(d, sum(unscaled));
  }
  let worth = direct;
  for (let round = 0, change = Infinity; round < MOST_ROUNDS && change > CLOSE; round++) {
    const next = handedOn(model, worth).map((handed, each) => direct[each] + rate * handed);
    [change, worth] = [DISTANCES.max(worth, next), next];
  }
  return worth;
}

/** The link takes its part of all that its source hands on, or gives that part back to the others. */
function alongLinks(model: Model, ranks: Float64Array, worth: Float64Array): Estimator {
  const { weights, split } = model.settings;
  const [handed, asDeadEnd] = [handedOn(model, worth), deadEndWorth(model, worth)];
  const out = weights === "given" ? outWeights(model.links) : degrees(model.links).outOf;
  const mean = split === "article" ? sum(Float64Array.from(out)) / out.length : 0;
  return ({ source, target, weight }, sign) => {
    const change = sign * (weights === "given" ? weight : 1);
    if (split === "raw") return ranks[source] * change * worth[target];
    const [before, after] = [out[source] + mean, out[source] + mean + change];
    const isLeftDead = out[source] + change <= 1e-12 * out[source];
    const next = isLeftDead
      ? asDeadEnd(source)
      : ((out[source] && handed[source] * before) + change * worth[target]) / after;
    return ranks[source] * (next - handed[source]);
  };
}

/** With M = WᵀW, a link from a hub joins its target to all that the hub links to, both ways. */
function throughHubs({ weighted }: Model, ranks: Float64Array, worth: Float64Array): Estimator {
  const [hubRank, hubWorth] = [ranks, worth].map((values) =>
    outWeights({
      ...weighted,
      weights: weighted.weights.map((weight, link) => weight * values[weighted.targets[link]]),
    }),
  );
  return ({ source, target, weight }, sign) =>
    sign * weight * (worth[target] * hubRank[source] + hubWorth[source] * ranks[target]);
}
