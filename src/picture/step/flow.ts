// A step as a flow: Split, Follow links, Jump, Add up. Rank only ever goes from one place to another.
import { lerp } from "../../graph/geometry";
import { parcelOf, passage, tintOf, type Amounts, type Holding, type Piece } from "./holdings";
import { amountOf, type Ledger, type Store, type Transfer, type TransferKind } from "./ledger";
import { eased, FINISHING, partOf, progress } from "./phases";

const FOLLOWING = partOf("follow", 0.04, 0.92);

/** When each kind is on its way. What Added gives has arrived before it is needed. */
const JOURNEYS: Record<TransferKind, readonly [from: number, to: number]> = {
  excess: partOf("split", 0, 0.4),
  link: FOLLOWING,
  keep: FOLLOWING,
  jump: FOLLOWING,
  leak: FOLLOWING,
  topUp: partOf("jump", 0, 0.25),
  payout: partOf("jump", 0.25, 0.96),
  surplus: partOf("jump", 0.25, 0.96),
  fill: FINISHING,
};
const EARLY_PAYOUT = partOf("jump", 0.06, 0.94);
const CUTTING = partOf("split", 0.1, 0.45);
const MERGING = partOf("add", 0.62, 0.96);

export function flowAt({ transfers, factor }: Ledger, before: Float64Array, fraction: number): Amounts {
  const toppedUp = transfers.some(({ kind }) => kind === "topUp");
  const journeyOf = ({ kind }: Transfer): number =>
    progress(fraction, kind === "payout" && !toppedUp ? EARLY_PAYOUT : JOURNEYS[kind]);
  const waiting = (transfer: Transfer): number => transfer.amount * (1 - passage(journeyOf(transfer)).left);
  const landed = (transfer: Transfer): number => transfer.amount * passage(journeyOf(transfer)).landed;
  const merged = eased(progress(fraction, MERGING));
  const cut = eased(progress(fraction, CUTTING)) - merged;
  const growth = lerp(1, factor, eased(progress(fraction, FINISHING)));

  function nodeHolding(had: number, node: number): Holding {
    const pieces: Piece[] = [];
    const outgoing = transfers.filter(({ from }) => from === node);
    const excess = transfers.find(({ kind, to }) => kind === "excess" && to === node);
    // Until an excess has arrived, there is less to cut up than the shares will take.
    const present = excess ? (had + landed(excess)) / amountOf(outgoing) : 1;
    for (const each of outgoing) {
      const amount = (each.kind === "keep" ? each.amount : waiting(each)) * present;
      pieces.push({ amount, tint: tintOf(each), facing: each.to });
    }
    for (const each of transfers) {
      if (each.to === node && each !== excess && each.kind !== "keep")
        pieces.push({ amount: landed(each) * growth, tint: tintOf(each), facing: each.from });
    }
    return holdingOf(pieces, { cut, had, ring: cut });
  }

  function storeHolding(store: Store): Holding {
    const [incoming, outgoing] = [
      transfers.filter(({ to }) => to === store),
      transfers.filter(({ from }) => from === store),
    ];
    const look = { cut: 1, had: store === "added" ? amountOf(outgoing) : 0, ring: cut };
    if (store === "lost")
      return holdingOf(
        incoming.map((each) => ({ amount: landed(each), tint: tintOf(each) })),
        look,
      );
    // The pool pays out only once it is full, so it then holds just what is waiting to leave.
    const isPaying = store === "added" || incoming.every((each) => journeyOf(each) === 1);
    const amounts = isPaying ? outgoing.map(waiting) : incoming.map(landed);
    return holdingOf([{ amount: amounts.reduce((all, each) => all + each, 0), tint: store }], look);
  }

  return {
    nodes: Array.from(before, nodeHolding),
    parcels: transfers.flatMap((each) => (each.kind === "keep" ? [] : parcelOf(each, journeyOf(each)))),
    stores: { pool: storeHolding("pool"), lost: storeHolding("lost"), added: storeHolding("added") },
    elsewhere: 0,
  };
}

const holdingOf = (pieces: readonly Piece[], look: Omit<Holding, "amount" | "pieces">): Holding => ({
  ...look,
  amount: pieces.reduce((all, { amount }) => all + amount, 0),
  pieces: pieces.filter(({ amount }) => amount > 0),
});
