import type { Model } from "../model";

/** A step's ranks, from which its run can be taken up again. */
export interface Checkpoint {
  readonly index: number;
  readonly ranks: Float64Array;
  /** Without it, a run that is taken up at its last, converged step goes one step further. */
  readonly change?: number;
}

/** How a surfer came to its node. */
export const MOVES = { link: 0, jump: 1, deadEnd: 2 } as const;

/** Its arrays are valid only until the next step: copy them to keep them. All values are at scale 1. */
export interface Step extends Checkpoint {
  /** From the step before; 0 at step 0. */
  readonly change: number;
  readonly total: number;
  /** Where the first thousand surfers are after this step, and by which of `MOVES`. */
  readonly walk?: { readonly places: Int32Array; readonly moves: Uint8Array };
}

export interface Ending {
  readonly status: "converged" | "stopped" | "diverged";
  readonly steps: number;
  /** Whether it was solved with no steps. */
  readonly direct: boolean;
  /** For a stopped run that cycles: its period, and up to ten nodes whose rank swings most. */
  readonly period?: number;
  readonly cycling?: number[];
}

/** One value of the `solver` setting. */
export type Solver = (model: Model, from?: Checkpoint) => Generator<Step, Ending>;

/** Writes the ranks of the next step into `after`. */
export type Advance = (before: Float64Array, after: Float64Array) => void;
