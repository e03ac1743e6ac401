// Solves (μ − d·M) x = inflow, one strongly connected component at a time, from upstream down.
import type { Model } from "../../model";
import type { Shares } from "../../shares";
import { CEILING, sum } from "../../vectors";
import { DELICATE_GAP, ERROR, type Block } from "./block";
import { findComponents, type Components } from "./components";
import { solveBlock } from "./solveBlock";

/** `gap` is μ − d, given apart because that subtraction would lose its digits. */
export interface Rates {
  readonly d: number;
  readonly mu: number;
  readonly gap: number;
}

/** Where each node's rank goes. A dead end that keeps its rank counts as a self-link. */
export interface Flow {
  readonly shares: Shares;
  readonly components: Components;
  /** The shares that go to the node itself, to all others, and to other components. */
  readonly kept: Float64Array;
  readonly passed: Float64Array;
  readonly leaving: Float64Array;
  /** 1 less all of its shares: negative where rank is made. */
  readonly lost: Float64Array;
  /** The largest total of any node's shares. */
  readonly mostGiven: number;
}

/** Shares whose total is this close to 1 were meant to total 1. */
const ROUNDING = 1e-14;

/** The place of a node that is not in the component being cut out. */
const OUTSIDE = -1;

export function analyseFlow({ shares, nodeCount, deadEnds, settings }: Model): Flow {
  const { starts, sources, values } = shares;
  const components = findComponents(shares);
  const { componentOf } = components;
  const [kept, passed, leaving, lost] = Array.from({ length: 4 }, () => new Float64Array(nodeCount));
  for (let node = 0, entry = 0; node < nodeCount; node++) {
    const component = componentOf[node];
    for (const end = starts[node + 1]; entry < end; entry++) {
      const source = sources[entry];
      if (source === node) kept[source] = values[entry];
      else passed[source] += values[entry];
      if (componentOf[source] !== component) leaving[source] += values[entry];
    }
  }
  if (settings.dangling === "keep") for (const node of deadEnds) kept[node] = 1;

  let mostGiven = 0;
  for (let node = 0; node < nodeCount; node++) {
    const given = kept[node] + passed[node];
    const isWhole = settings.split === "proportional" ? given > 0 : Math.abs(1 - given) < ROUNDING;
    lost[node] = isWhole ? 0 : 1 - given;
    mostGiven = Math.max(mostGiven, isWhole ? 1 : given);
  }
  return { shares, components, kept, passed, leaving, lost, mostGiven };
}

/** Undefined where the inflow reaches a component in which rank grows without bound. */
export function solveFlow(flow: Flow, rates: Rates, inflow: Float64Array): Float64Array | undefined {
  const { count, starts, nodes } = flow.components;
  const ranks = new Float64Array(inflow.length);
  const placeOf = new Int32Array(inflow.length).fill(OUTSIDE);
  for (let component = 0; component < count; component++) {
    if (starts[component + 1] - starts[component] === 1) {
      const node = nodes[starts[component]];
      const arriving = inflow[node] + rates.d * received(flow.shares, ranks, node);
      if (arriving === 0) continue;
      const diagonal = diagonalOf(flow, rates, node);
      if (diagonal <= 0) return undefined;
      ranks[node] = arriving / diagonal;
      continue;
    }
    const members = nodes.subarray(starts[component], starts[component + 1]);
    const arriving = new Float64Array(members.length);
    const block = cutBlock(flow, rates, members, placeOf, ranks, arriving);
    for (let at = 0; at < members.length; at++) arriving[at] += inflow[members[at]];
    const solution = solveBlock(block, arriving);
    if (!solution) return undefined;
    for (let at = 0; at < members.length; at++) ranks[members[at]] = solution[at];
  }
  return sum(ranks) < CEILING ? ranks : undefined;
}

/** Whether rank stays bounded in each of the `chosen` components, taken alone. */
export function staysBounded(flow: Flow, rates: Rates, chosen: Uint8Array): boolean {
  const { starts, nodes } = flow.components;
  const placeOf = new Int32Array(nodes.length).fill(OUTSIDE);
  const nothing = new Float64Array(nodes.length);
  return chosen.every((isChosen, component) => {
    if (!isChosen) return true;
    const members = nodes.subarray(starts[component], starts[component + 1]);
    if (members.length === 1) return diagonalOf(flow, rates, members[0]) > 0;
    const arriving = new Float64Array(members.length).fill(1);
    return solveBlock(cutBlock(flow, rates, members, placeOf, nothing, arriving), arriving) !== undefined;
  });
}

/** Marks the components that rank can reach from the nodes that have some in `origin`. */
export function reachedFrom({ shares, components }: Flow, origin: Float64Array): Uint8Array {
  const { componentOf, count, nodes } = components;
  const reached = new Uint8Array(count);
  for (const node of nodes) {
    if (origin[node] > 0) reached[componentOf[node]] = 1;
    for (let entry = shares.starts[node]; entry < shares.starts[node + 1]; entry++) {
      reached[componentOf[node]] |= reached[componentOf[shares.sources[entry]]];
    }
  }
  return reached;
}

function received({ starts, sources, values }: Shares, ranks: Float64Array, node: number): number {
  let total = 0;
  for (let entry = starts[node]; entry < starts[node + 1]; entry++)
    total += values[entry] * ranks[sources[entry]];
  return total;
}

/** μ − d·M[node][node], as a sum where it can be. */
function diagonalOf({ kept, passed, lost }: Flow, { d, mu, gap }: Rates, node: number): number {
  const isSum = kept[node] > 0 && lost[node] >= 0 && gap >= 0;
  return isSum ? gap + d * (lost[node] + passed[node]) : mu - d * kept[node];
}

/** One component's own equations. What it gets from the `ranks` upstream is added to `arriving`. */
function cutBlock(
  flow: Flow,
  rates: Rates,
  members: Int32Array,
  placeOf: Int32Array,
  ranks: Float64Array,
  arriving: Float64Array,
): Block {
  const { starts: allStarts, sources: allSources, values: allValues } = flow.shares;
  const { d, mu, gap } = rates;
  const size = members.length;
  let room = 0;
  for (let at = 0; at < size; at++) {
    placeOf[members[at]] = at;
    room += allStarts[members[at] + 1] - allStarts[members[at]];
  }

  const starts = new Int32Array(size + 1);
  const sources = new Int32Array(room);
  const values = new Float64Array(room);
  const diagonal = new Float64Array(size);
  const slack = new Float64Array(size);
  let makesRank = false;
  for (let at = 0, held = 0; at < size; at++) {
    const node = members[at];
    for (let entry = allStarts[node], end = allStarts[node + 1]; entry < end; entry++) {
      const source = allSources[entry];
      const place = placeOf[source];
      if (place === OUTSIDE) {
        arriving[at] += d * allValues[entry] * ranks[source];
      } else if (source !== node) {
        sources[held] = place;
        values[held++] = d * allValues[entry];
      }
    }
    starts[at + 1] = held;
    diagonal[at] = diagonalOf(flow, rates, node);
    slack[at] = gap + d * (flow.lost[node] + flow.leaving[node]);
    // Where a node's shares are far above 1, its slack is a difference of large numbers, and not to be trusted.
    makesRank ||= slack[at] < 0 || flow.lost[node] < -10;
  }
  for (let at = 0; at < size; at++) placeOf[members[at]] = OUTSIDE;
  // Where no rank is made, the error is at most the residual over the gap.
  const tolerance = flow.mostGiven <= 1 ? (ERROR * gap) / mu : 0;
  return {
    size,
    starts,
    sources,
    values,
    diagonal,
    slack,
    makesRank,
    tolerance,
    isDelicate: !makesRank && gap < DELICATE_GAP * mu,
  };
}
