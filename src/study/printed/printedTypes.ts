// The numbers that a source prints. They are kept as its own strings, so that their precision is known.
import type { Settings } from "../../rank/settings";

/** The chain of matrices, the two halves of in-out weights, and the rank that each link carries in step 1. */
export const PRINTABLE_MATRICES = ["A", "C", "W", "H", "S", "G", "W-in", "W-out", "flow"] as const;

interface Captioned {
  readonly label: string;
  /** Laid over the settings of the scene, where one table holds several methods. */
  readonly settings?: Partial<Settings>;
}

export interface PrintedRanks extends Captioned {
  readonly kind: "ranks";
  /** The step that the values belong to; without it, the last. */
  readonly step?: number;
  /** By node id. A decimal is good to its last digit; a whole number or a fraction is exact. */
  readonly values: Readonly<Record<string, string>>;
}

export interface PrintedMatrix extends Captioned {
  readonly kind: "matrix";
  readonly matrix: (typeof PRINTABLE_MATRICES)[number];
  /** Whether a row or a column holds the links of one source. */
  readonly source: "row" | "column";
  /** In node order. An empty string is an entry that the source does not print. */
  readonly rows: readonly (readonly string[])[];
}

export type Printed = PrintedRanks | PrintedMatrix;
