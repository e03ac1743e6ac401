// The package's public types. They import nothing, so that its declarations stand alone.

/** A number stands for its text: 7 and "7" are one node. */
export type NodeName = string | number;

/** Without a weight it weighs 1. Repeats add their weights. */
export type LinkTuple = readonly [source: NodeName, target: NodeName, weight?: number];

/** What `readGraph` gives. */
export interface LoadedGraph {
  readonly ids: readonly string[];
  /** Each guess that was made in reading it, as a sentence. */
  readonly notices: readonly string[];
}

/** A list of links, arrow text such as "A>B, B>C:2.5", or what `readGraph` gives. */
export type GraphInput = Iterable<LinkTuple | readonly NodeName[]> | string | LoadedGraph;

/** Some nodes: "A,B" or "A:3,B:1", a list of names, or names with their weights. */
export type NodeWeights = string | readonly NodeName[] | Readonly<Record<string, number>>;

export interface RankOptions {
  /** A bundle of the other settings. One that is given beside it wins. */
  readonly variant?:
    | "standard"
    | "classic"
    | "simplified"
    | "brin-page"
    | "popularity"
    | "xing-ghorbani"
    | "in-out"
    | "motif"
    | "articlerank"
    | "cheirank"
    | "authority"
    | "hub";
  /** The damping factor: the chance of following a link. */
  readonly d?: number;
  readonly weights?: "given" | "equal" | "popularity" | "in-out" | "motif";
  readonly split?: "proportional" | "raw" | "article" | "two-step" | "two-step-table" | "co-citation";
  /** What becomes of a dead end's rank. */
  readonly dangling?: "teleport" | "uniform" | "keep" | "leak" | "rescale" | "delete";
  /** Where jumps land. */
  readonly teleport?: NodeWeights;
  /** The ranks at step 0, or "zero". */
  readonly start?: NodeWeights;
  readonly scale?: 1 | "1" | "n" | "max";
  readonly direction?: "forward" | "reverse" | "both";
  readonly loops?: "keep" | "ignore";
  readonly solver?: "power" | "gauss-seidel" | "algebraic" | "surfer";
  readonly norm?: "l1" | "l2" | "max";
  /** The run stops at the first step that changes the ranks by less. */
  readonly tol?: number;
  readonly maxSteps?: number;
  readonly motif?: "M1" | "M2" | "M3" | "M4" | "M5" | "M6" | "M7";
  readonly alpha?: number;
  readonly mix?: "linear" | "power-sum" | "power-product" | "normalised";
  readonly surfers?: number;
  readonly seed?: number;
}

export interface ReadGraphOptions {
  /** Overrides detection, as the command's `--format` does. */
  readonly format?: string;
  /** Its extension breaks a tie between formats. */
  readonly fileName?: string;
}

export interface RankedNode {
  readonly id: string;
  /** Its label in the file, or else the id. */
  readonly label: string;
  readonly rank: number;
}

export interface RankReport {
  readonly status: "converged" | "stopped" | "diverged";
  readonly steps: number;
  /** Where a stopped run repeats itself: after how many steps. */
  readonly period?: number;
  readonly nodes: number;
  /** After repeats are merged. */
  readonly links: number;
  /** Best first, ties in node order. Empty for a diverged run. */
  readonly ranks: RankedNode[];
}

export interface RankStep {
  readonly step: number;
  /** Best first, ties in node order. */
  readonly ranks: RankedNode[];
}
