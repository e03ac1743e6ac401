// A short cut for the usual big graph: its links are unweighted, and most nodes feed the best-linked one. Those
// nodes, the core, get nothing from the others, so they are solved first, with no search for components.
import type { Links } from "../../../graph/graph";
import { weighsAllAs } from "../../links";
import type { Model } from "../../model";
import { byRowLength } from "../../shares";
import { dot, sumAt } from "../../vectors";
import { DELICATE_GAP, ERROR } from "./block";
import { evenRows, sweepEvenRows, type EvenRows } from "./evenRows";
import { MOST_SWEEPS } from "./sweeps";

/** Below this the general way is quick, and exact on its small components. */
const LEAST_LINKS = 5000;
const MOST_PASSES = 12;

const [BEYOND, CORE, DEAD_END] = [0, 1, 2];

function applies({ weighted, deletion, settings }: Model): boolean {
  const [weight] = weighted.weights;
  if (weighted.weights.length < LEAST_LINKS || deletion) return false;
  if (settings.split !== "proportional" || 1 - settings.d < DELICATE_GAP) return false;
  return weight > 0 && weighsAllAs(weight, weighted);
}

/** Solves (I − d·M) x = inflow. Undefined where the short cut does not apply, or is slow. */
export function solveByCore(model: Model, inflow: Float64Array): Float64Array | undefined {
  const parts = applies(model) ? findCore(model) : undefined;
  if (!parts) return undefined;
  const { shares, weighted, settings } = model;
  const { d } = settings;
  const order = byRowLength(shares);
  const [beyond, core, deadEnds] = [BEYOND, CORE, DEAD_END].map((part) =>
    evenRows(shares, nodesOf(order, parts, part)),
  );
  const perLink = partsPerLink(weighted, d);
  const slack = slackOf(core, [beyond, deadEnds], perLink, d);
  const ranks = inflow.slice();
  const sent = new Float64Array(ranks.length);
  for (let node = 0; node < sent.length; node++) sent[node] = perLink[node] * ranks[node];
  const isSettled = (rows: EvenRows, gain = 1): boolean =>
    sweepEvenRows(rows, inflow, gain, perLink, ranks, sent) <= (ERROR * (1 - d)) / 2;

  // As much must leave the core as enters it, and sweeps alone are slow to find that total. So the inflow is scaled to
  // suit the ranks, which is quicker than the other way round, until they have settled.
  const entering = sumAt(inflow, core.nodes);
  let gain = 1;
  for (let count = 0; !isSettled(core, gain); count++) {
    if (count === MOST_SWEEPS) return undefined;
    gain = dot(slack, ranks) / entering;
  }
  scaleAt(core.nodes, 1 / gain, ranks, sent);
  for (let work = 0; !isSettled(beyond); work += beyond.sources.length)
    if (work > MOST_SWEEPS * shares.sources.length) return undefined;
  isSettled(deadEnds);
  if (settings.dangling === "keep") scaleAt(deadEnds.nodes, 1 / (1 - d), ranks, sent);
  return ranks;
}

/** Each node's part of the graph. Undefined if the core is small, lies along long paths, or may have no cycle: the general way is then exact. */
function findCore({
  shares,
  weighted: { starts, targets },
  nodeCount,
  deadEnds,
}: Model): Uint8Array | undefined {
  const linksIn = (node: number): number => shares.starts[node + 1] - shares.starts[node];
  const parts = new Uint8Array(nodeCount);
  for (const node of deadEnds) parts[node] = DEAD_END;
  let hub = parts.indexOf(BEYOND);
  for (let node = 0; node < nodeCount; node++)
    if (linksIn(node) > linksIn(hub) && parts[node] === BEYOND) hub = node;
  parts[hub] = CORE;

  for (let pass = 0, size = 1; pass < MOST_PASSES; pass++) {
    const before = size;
    for (let node = 0; node < nodeCount; node++) {
      if (parts[node] !== BEYOND) continue;
      let link = starts[node];
      while (link < starts[node + 1] && parts[targets[link]] !== CORE) link++;
      if (link === starts[node + 1]) continue;
      parts[node] = CORE;
      size++;
    }
    if (size > before) continue;
    const hasCycle = targets.subarray(starts[hub], starts[hub + 1]).some((node) => parts[node] === CORE);
    return hasCycle && 2 * size > nodeCount - deadEnds.length ? parts : undefined;
  }
  return undefined;
}

function nodesOf(order: Int32Array, parts: Uint8Array, part: number): Int32Array {
  const nodes = new Int32Array(order.length);
  let count = 0;
  for (let at = 0; at < order.length; at++) if (parts[order[at]] === part) nodes[count++] = order[at];
  return nodes.subarray(0, count);
}

/** The part of a node's rank that each of its links carries. */
function partsPerLink({ starts }: Links, d: number): Float64Array {
  const parts = new Float64Array(starts.length - 1);
  for (let node = 0; node < parts.length; node++)
    if (starts[node + 1] > starts[node]) parts[node] = d / (starts[node + 1] - starts[node]);
  return parts;
}

/** The part of each core node's rank that leaves the core in a step, and 0 for the other nodes. */
function slackOf({ nodes }: EvenRows, others: EvenRows[], perLink: Float64Array, d: number): Float64Array {
  const slack = new Float64Array(perLink.length);
  for (let at = 0; at < nodes.length; at++) slack[nodes[at]] = 1 - d;
  for (const { sources } of others) {
    for (let entry = 0; entry < sources.length; entry++)
      if (slack[sources[entry]] > 0) slack[sources[entry]] += perLink[sources[entry]];
  }
  return slack;
}

function scaleAt(nodes: Int32Array, factor: number, ranks: Float64Array, sent: Float64Array): void {
  for (let at = 0; at < nodes.length; at++) {
    ranks[nodes[at]] *= factor;
    sent[nodes[at]] *= factor;
  }
}
