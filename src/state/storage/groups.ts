// A graph too big for a link has no address to hold its groups through a reload, so the tab does.
import * as v from "valibot";
import type { LinkView } from "../../document/link/view";
import type { Graph } from "../../graph/graph";
import { unlessRefused } from "../../graph/refusal";
import { parseGroupBy } from "../../study/groups/groupBy";
import { useView } from "../view/view";
import { keepInTab, recallInTab } from "./tab";

const KEY = "pagerank-explorer:groups";

const Kept = v.object({ group: v.string(), draw: v.optional(v.literal("groups")) });

export function recallGroups(graph: Graph): LinkView {
  const kept = recallInTab(KEY, Kept);
  return (kept && unlessRefused(() => ({ ...kept, group: parseGroupBy(kept.group, graph) }))) ?? {};
}

export function startKeepingGroups(): void {
  useView.subscribe(({ group, draw, mode }, before) => {
    if (mode !== "embed" && (group !== before.group || draw !== before.draw))
      keepInTab(KEY, group && { group, draw });
  });
}
