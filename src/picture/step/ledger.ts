// One step of the power method as a list of transfers, from the same shares that the solver uses.
import { deadEndLanding, type Model } from "../../rank/model";
import { sum } from "../../rank/vectors";
import type { Partition } from "../../study/groups/grouping";
import { carriedBetween } from "../../study/groups/sums";
import { bandsFor, handedBetween } from "./bands";

/** The places beside the graph. What is in Lost or Added is no part of the total. */
export const STORES = ["pool", "lost", "added"] as const;
export type Store = (typeof STORES)[number];

/** A node, or a store. */
export type Place = number | Store;

export type TransferKind =
  /** d × share of a node's rank, along a link. */
  | "link"
  /** A dead end's part d, which stays where it is. */
  | "keep"
  /** From a node to the pool. */
  | "jump"
  /** From the pool to a node. */
  | "payout"
  /** From a node to Lost: what its shares leave over. */
  | "leak"
  /** From Added to a node whose shares total more than 1. */
  | "excess"
  /** From Added to the pool, or from the pool to Lost: jumps pay out 1 − d, whatever the pool took in. */
  | "topUp"
  | "surplus"
  /** From Added to a deleted node. */
  | "fill";

export interface Transfer {
  readonly kind: TransferKind;
  readonly from: Place;
  readonly to: Place;
  readonly amount: number;
}

export interface Ledger {
  readonly transfers: readonly Transfer[];
  /** What every node is multiplied by at the end, under dangling=rescale. Otherwise 1. */
  readonly factor: number;
}

/** Shares that total 1 but for rounding lose and make nothing. */
const ROUNDING = 1e-12;

export const amountOf = (transfers: readonly Transfer[]): number =>
  transfers.reduce((all, { amount }) => all + amount, 0);

function flagged(nodes: Iterable<number>, nodeCount: number): Uint8Array {
  const flags = new Uint8Array(nodeCount);
  for (const node of nodes) flags[node] = 1;
  return flags;
}

const totals = new WeakMap<Model["shares"], Float64Array>();

/** What each node's shares come to, on links to nodes that are not deleted. */
function shareTotals({ shares, nodeCount }: Model, deleted: Uint8Array): Float64Array {
  let shared = totals.get(shares);
  if (shared) return shared;
  totals.set(shares, (shared = new Float64Array(nodeCount)));
  const { starts, sources, values } = shares;
  for (let node = 0; node < nodeCount; node++) {
    if (deleted[node]) continue;
    for (let entry = starts[node]; entry < starts[node + 1]; entry++) shared[sources[entry]] += values[entry];
  }
  return shared;
}

/** Between `bands`, whose numbers then stand for the nodes', like transfers are added up. Without them, each node is a band. */
export function ledgerOf(
  model: Model,
  before: Float64Array,
  after: Float64Array,
  bands: Partition = bandsFor([...before.keys()], before.length),
): Ledger {
  const { nodeCount, shares, teleport, settings, deletion } = model;
  const { d, dangling } = settings;
  const { count, groupOf } = bands;
  const [deleted, deadEnds] = [deletion?.order ?? [], model.deadEnds].map((nodes) =>
    flagged(nodes, nodeCount),
  );
  const shared = shareTotals(model, deleted);
  const landing = deadEndLanding(model);
  const [leak, fill, keep, excess, jump, payout] = Array.from({ length: 6 }, () => new Float64Array(count));

  let stranded = 0;
  for (let node = 0; node < nodeCount; node++) {
    const band = groupOf[node];
    const rank = before[node];
    if (deleted[node]) {
      leak[band] += rank;
      fill[band] += after[node];
    } else if (deadEnds[node] && landing) {
      stranded += d * rank;
      jump[band] += rank;
    } else {
      const over = 1 - shared[node];
      if (deadEnds[node] && dangling === "keep") keep[band] += d * rank;
      else if (over > ROUNDING) leak[band] += d * over * rank;
      else if (over < -ROUNDING) excess[band] += -d * over * rank;
      jump[band] += (1 - d) * rank;
    }
  }
  for (let node = 0; node < nodeCount; node++)
    payout[groupOf[node]] += (1 - d) * teleport[node] + stranded * (landing ? landing[node] : 0);

  const transfers: Transfer[] = [];
  function send(kind: TransferKind, from: Place, to: Place, amount: number): void {
    if (amount > 0) transfers.push({ kind, from, to, amount });
  }
  const carried =
    count < nodeCount && !deletion
      ? handedBetween(bands, shares, before).map((amount) => d * amount)
      : carriedBetween(bands, shares, before, d, deleted);
  carried.forEach((amount, cell) => send("link", cell % count, Math.floor(cell / count), amount));
  for (let band = 0; band < count; band++) {
    send("keep", band, band, keep[band]);
    send("leak", band, "lost", leak[band]);
    send("fill", "added", band, fill[band]);
    send("excess", "added", band, excess[band]);
    send("jump", band, "pool", jump[band]);
  }
  payout.forEach((amount, band) => send("payout", "pool", band, amount));
  const lacking = 1 - d + stranded - sum(jump);
  // Rounding grows with the number of terms.
  const noise = Math.max(ROUNDING, 4 * nodeCount * Number.EPSILON);
  if (lacking > noise) send("topUp", "added", "pool", lacking);
  if (lacking < -noise) send("surplus", "pool", "lost", -lacking);

  const arrived = sum(carried) + sum(payout);
  return { transfers, factor: dangling === "rescale" && arrived > 0 ? sum(after) / arrived : 1 };
}

/** The most that each store holds in the step. */
export function storesOf({ transfers }: Ledger): Record<Store, number> {
  return {
    pool: amountOf(transfers.filter(({ to }) => to === "pool")),
    lost: amountOf(transfers.filter(({ to }) => to === "lost")),
    added: amountOf(transfers.filter(({ from }) => from === "added")),
  };
}
