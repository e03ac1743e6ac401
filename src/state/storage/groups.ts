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

/** A way of grouping as it was stored, unless the graph lacks it. */
export function groupsIn(graph: Graph, { group, draw }: { group?: string; draw?: string }): LinkView {
  const by = group ? unlessRefused(() => parseGroupBy(group, graph)) : undefined;
  return by ? { group: by, draw: draw === "groups" ? draw : undefined } : {};
}

export const recallGroups = (graph: Graph): LinkView => groupsIn(graph, recallInTab(KEY, Kept) ?? {});

export function startKeepingGroups(): void {
  useView.subscribe(({ group, draw, mode }, before) => {
    if (mode !== "embed" && (group !== before.group || draw !== before.draw))
      keepInTab(KEY, group && { group, draw });
  });
}
