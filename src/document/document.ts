import { EMPTY_GRAPH, type Graph, type Positions } from "../graph/graph";
import { DEFAULTS, type Settings } from "../rank/settings";

export const MOST_KEPT_RUNS = 6;

/** A run kept for comparison. Without a name of its own, it is called by how it differs from the others. */
export interface KeptRun {
  readonly name?: string;
  readonly settings: Settings;
}

/** All of the user's work, as one value: what is undone, saved, and sent in a link. */
export interface Doc {
  readonly title: string;
  /** The id of the example that it began as, even if it has been edited since. */
  readonly example?: string;
  readonly graph: Graph;
  readonly positions: Positions;
  readonly settings: Settings;
  readonly kept: readonly KeptRun[];
  /** Ranks at scale 1, by node id, to set against those after an edit. */
  readonly pinned?: ReadonlyMap<string, number>;
}

export const BLANK_DOC: Doc = {
  title: "Untitled graph",
  graph: EMPTY_GRAPH,
  positions: new Map(),
  settings: DEFAULTS,
  kept: [],
};
