// Before and after: ranks that are pinned, to set against those that follow an edit.
import type { Graph } from "../../graph/graph";
import { scaleFactor } from "../../rank/resolve";
import type { Settings } from "../../rank/settings";
import { resultOf } from "../../study/history/run";
import { changeDoc } from "../document/document";
import { seek } from "../playhead/playhead";
import { currentRun } from "../runs/runs";

/** Pins the ranks that the run ends on, and goes there, so that an edit shows its whole effect. */
export function pinRanks(): void {
  const run = currentRun();
  const ranks = resultOf(run);
  if (!ranks) return;
  changeDoc({ pinned: new Map(run.graph.ids.map((id, node) => [id, ranks[node]])) });
  seek("end");
}

export const unpinRanks = (): void => changeDoc({ pinned: undefined });

/** Each node's pinned rank at this scale, or NaN for a node that has come since. */
export function pinnedRanks(
  pinned: ReadonlyMap<string, number>,
  graph: Graph,
  scale: Settings["scale"],
): Float64Array {
  const factor = scaleFactor({ scale }, Float64Array.from(pinned.values()));
  return Float64Array.from(graph.ids, (id) => (pinned.get(id) ?? NaN) * factor);
}
