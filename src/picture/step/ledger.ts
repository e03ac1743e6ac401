// One step of the power method as a list of transfers, from the same shares that the solver uses.
import { deadEndLanding, type Model } from "../../rank/model";
import { sum } from "../../rank/vectors";
import type { Bands } from "./bands";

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

type Send = (kind: TransferKind, from: Place, to: Place, amount: number) => void;

export function ledgerOf(model: Model, before: Float64Array, after: Float64Array): Ledger {
  const transfers: Transfer[] = [];
  const tell: Send = (kind, from, to, amount) => transfers.push({ kind, from, to, amount });
  const factor = eachTransfer(model, before, after, tell, (from, to, amount) =>
    tell("link", from, to, amount),
  );
  return { transfers, factor };
}

/** The same step between bands: their numbers stand for the nodes', and like transfers are added up. */
export function bandLedgerOf(
  model: Model,
  before: Float64Array,
  after: Float64Array,
  { count, bandOf }: Bands,
): Ledger {
  const places: Place[] = [...Array(count).keys(), ...STORES];
  const indexOf = (place: Place): number =>
    typeof place === "number" ? bandOf[place] : count + STORES.indexOf(place);
  // A big graph has too many links to make an object of each.
  const size = places.length;
  const link = new Float64Array(size ** 2);
  const totals: Partial<Record<TransferKind, Float64Array>> = { link };
  const factor = eachTransfer(
    model,
    before,
    after,
    (kind, from, to, amount) =>
      ((totals[kind] ??= new Float64Array(size ** 2))[indexOf(from) * size + indexOf(to)] += amount),
    (from, to, amount) => void (link[bandOf[from] * size + bandOf[to]] += amount),
  );
  const transfers = Object.entries(totals).flatMap(([kind, amounts]) =>
    Array.from(amounts, (amount, cell) => ({
      kind: kind as TransferKind,
      from: places[Math.floor(cell / size)],
      to: places[cell % size],
      amount,
    })),
  );
  return { transfers: transfers.filter(({ amount }) => amount > 0), factor };
}

/** Tells of every transfer, and gives the ledger's factor. Links are by far the most, and have a quicker way of their own. */
function eachTransfer(
  model: Model,
  before: Float64Array,
  after: Float64Array,
  tell: Send,
  tellLink: (from: number, to: number, amount: number) => void,
): number {
  const { nodeCount, shares, teleport, settings } = model;
  const { d, dangling } = settings;
  const [deleted, deadEnds] = [new Set(model.deletion?.order), new Set(model.deadEnds)];
  const landing = deadEndLanding(model);
  let [pooled, arrived] = [0, 0];
  const send: Send = (kind, from, to, amount) => {
    if (!(amount > 0)) return;
    if (to === "pool") pooled += amount;
    else if (to !== "lost" && kind !== "excess") arrived += amount;
    tell(kind, from, to, amount);
  };

  const { starts, sources, values } = shares;
  const shared = new Float64Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    if (deleted.has(node)) continue;
    let received = 0;
    for (let entry = starts[node]; entry < starts[node + 1]; entry++) {
      const amount = d * values[entry] * before[sources[entry]];
      shared[sources[entry]] += values[entry];
      received += amount;
      if (amount > 0) tellLink(sources[entry], node, amount);
    }
    arrived += received;
  }

  let stranded = 0;
  before.forEach((rank, node) => {
    if (deleted.has(node)) {
      send("leak", node, "lost", rank);
      send("fill", "added", node, after[node]);
    } else if (deadEnds.has(node) && landing) {
      stranded += d * rank;
      send("jump", node, "pool", rank);
    } else {
      const over = 1 - shared[node];
      if (deadEnds.has(node) && dangling === "keep") send("keep", node, node, d * rank);
      else if (over > ROUNDING) send("leak", node, "lost", d * over * rank);
      else if (over < -ROUNDING) send("excess", "added", node, -d * over * rank);
      send("jump", node, "pool", (1 - d) * rank);
    }
  });

  teleport.forEach((part, node) =>
    send("payout", "pool", node, (1 - d) * part + stranded * (landing?.[node] ?? 0)),
  );
  const lacking = 1 - d + stranded - pooled;
  if (lacking > ROUNDING) send("topUp", "added", "pool", lacking);
  if (lacking < -ROUNDING) send("surplus", "pool", "lost", -lacking);

  return dangling === "rescale" && arrived > 0 ? sum(after) / arrived : 1;
}

/** The most that each store holds in the step. */
export function storesOf({ transfers }: Ledger): Record<Store, number> {
  return {
    pool: amountOf(transfers.filter(({ to }) => to === "pool")),
    lost: amountOf(transfers.filter(({ to }) => to === "lost")),
    added: amountOf(transfers.filter(({ from }) => from === "added")),
  };
}
