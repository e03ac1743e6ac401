// What a step is made of at any instant: rank that is held somewhere, and parcels of it on their way.
import type { Place, Store, Transfer } from "./ledger";
import { eased, progress } from "./phases";

/** A wedge of a disc. */
export interface Piece {
  readonly amount: number;
  /** Whose colour it has. */
  readonly tint: Place;
  /** Where it is about to go, or where it came from. */
  readonly facing?: Place;
}

export interface Holding {
  readonly amount: number;
  /** They add up to the amount. None where it is all of a piece. */
  readonly pieces: readonly Piece[];
  /** How plainly the pieces show, from 0 for the holder's own colour to 1. */
  readonly cut: number;
  /** What it had when the step began, and how plainly that is marked. */
  readonly had: number;
  readonly ring: number;
}

export interface Parcel {
  readonly transfer: Transfer;
  /** Less than the transfer's while it is still leaving, or already landing. */
  readonly amount: number;
  /** From 0 to 1. */
  readonly journey: number;
}

export interface Amounts {
  /** For each node that was asked for. */
  readonly nodes: readonly Holding[];
  readonly parcels: readonly Parcel[];
  readonly stores: Readonly<Record<Store, Holding>>;
  /** What the other nodes hold. */
  readonly elsewhere: number;
  /** Under Gauss–Seidel, the node being refilled. */
  readonly turn?: number;
  /** All that it is refilled with. */
  readonly refill?: readonly Piece[];
}

export const whole = (amount: number): Holding => ({ amount, pieces: [], cut: 0, had: amount, ring: 0 });

export const EMPTY_STORES = { pool: whole(0), lost: whole(0), added: whole(0) };

/** The parts of a journey. Halfway, all of a transfer is in its parcel. */
export const JOURNEY = { leaving: [0, 0.25], travelling: [0.25, 0.75], landing: [0.75, 1] } as const;

/** How much of a transfer has left its source, and how much has landed. */
export const passage = (journey: number): { left: number; landed: number } => ({
  left: eased(progress(journey, JOURNEY.leaving)),
  landed: eased(progress(journey, JOURNEY.landing)),
});

export function parcelOf(transfer: Transfer, journey: number): Parcel[] {
  const { left, landed } = passage(journey);
  return left > landed ? [{ transfer, journey, amount: transfer.amount * (left - landed) }] : [];
}

export const tintOf = ({ from, to }: Transfer): Place => (to === "pool" && from !== "added" ? to : from);

export interface Tally {
  readonly onLinks: number;
  /** The pool, and the parcels on their way to it and back. */
  readonly jumping: number;
  /** Rank is lost once it has set out for Lost, and is added once it has landed. */
  readonly lost: number;
  readonly added: number;
  readonly total: number;
}

export function tallyOf({ nodes, parcels, stores, elsewhere }: Amounts): Tally {
  const tally = {
    onLinks: 0,
    jumping: stores.pool.amount,
    lost: stores.lost.amount,
    added: stores.added.amount,
  };
  for (const { transfer, amount } of parcels) {
    const { kind, from, to } = transfer;
    tally[kind === "link" ? "onLinks" : to === "lost" ? to : from === "added" ? from : "jumping"] += amount;
  }
  const held = nodes.reduce((all, { amount }) => all + amount, elsewhere);
  return { ...tally, total: held + tally.onLinks + tally.jumping };
}
