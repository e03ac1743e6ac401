import type { Shares } from "../../shares";

/** The error allowed in a solution, relative to its total. */
export const ERROR = 4e-11;

/** Below this, the residual that rounding leaves, over the gap, may pass that error. */
export const DELICATE_GAP = 5e-3;

/** diagonal[v] · x[v] − Σ values · x[sources] = inflow[v], for nodes numbered from 0 within the component. */
export interface Block extends Shares {
  readonly size: number;
  readonly diagonal: Float64Array;
  /** Each column's total, found without cancellation: the part of a node's rank that leaves the block. */
  readonly slack: Float64Array;
  /** Whether any node hands on more than it has, so that there may be no bounded solution. */
  readonly makesRank: boolean;
  /** The residual, relative to the solution's total, that is close enough. */
  readonly tolerance: number;
  /** Whether d is so near 1 that a small residual no longer vouches for a small error. */
  readonly isDelicate: boolean;
}

export type Outcome = "solved" | "unbounded" | "slow";
