// A Gauss–Seidel sweep is no flow: one node at a time is refilled from its sources, which keep what they have.
import { lerp } from "../../graph/geometry";
import type { Model } from "../../rank/model";
import { explainRank } from "../../study/explain/explain";
import { EMPTY_STORES, whole, type Amounts, type Holding, type Piece } from "./holdings";
import { eased, progress, REFILLING, turnAt } from "./phases";

const MERGING = [0.78, 0.98] as const;

/** What a node is refilled with, in the colours of its sources. */
function refillOf(model: Model, before: Float64Array, after: Float64Array, node: number): Piece[] {
  const { links, deadEnds, jump } = explainRank(model, before, after, node);
  const stranded = deadEnds?.value ?? 0;
  const keeps = model.settings.dangling === "keep";
  const pieces: Piece[] = [
    ...links.map(({ source, value }) => ({ amount: value, tint: source, facing: source })),
    { amount: keeps ? stranded : 0, tint: node },
    { amount: jump.value + (keeps ? 0 : stranded), tint: "pool" },
  ];
  return pieces.filter(({ amount }) => amount > 0);
}

export function turnsAt(model: Model, before: Float64Array, after: Float64Array, fraction: number): Amounts {
  const { node: turn, part } = turnAt(fraction, model.nodeCount);
  const refilled = eased(progress(part, REFILLING));
  const marked = eased(progress(part, [0, REFILLING[0]])) - eased(progress(part, MERGING));
  const refill = refillOf(model, before, after, turn);
  const pieces = [
    { amount: before[turn] * (1 - refilled), tint: turn },
    ...refill.map((piece) => ({ ...piece, amount: piece.amount * refilled })),
  ];
  const refilling: Holding = {
    amount: lerp(before[turn], after[turn], refilled),
    pieces: pieces.filter(({ amount }) => amount > 0),
    cut: marked,
    had: before[turn],
    ring: marked,
  };
  return {
    nodes: Array.from(before, (rank, node) =>
      node === turn ? refilling : whole(node < turn ? after[node] : rank),
    ),
    parcels: [],
    stores: EMPTY_STORES,
    elsewhere: 0,
    turn,
    refill,
  };
}
