import { useMemo } from "react";
import { UNSEEN } from "../../../../rank/order";
import type { Step } from "../../../../rank/run";
import { isBig, useDrawn } from "../../../../state/runs/drawn";
import { useView } from "../../../../state/view/view";
import type { Run } from "../../../../study/history/run";
import { shownFactor } from "../../../../picture/runView";
import { changesAt } from "../../common/runs/columns";
import { orderByRank, orderOf, placeIn, type Order } from "./order";
import { matching, sortedRows, type Sort } from "./rows";

interface TableChoices {
  /** The order would give hidden ranks away, so it is the graph's own. */
  readonly hidden: boolean;
  /** Other runs have ranks to list, even if this one has none. */
  readonly several: boolean;
  readonly sort: Sort;
  readonly query: string;
  readonly pinned?: Float64Array;
}

interface RankRows {
  readonly best: Order;
  /** Undefined where the ranks are hidden or there are none. */
  readonly placeOf?: (node: number) => number;
  /** The nodes that are listed. */
  readonly rows: Order;
}

export function useRows(
  run: Run,
  step: Step | undefined,
  { hidden, several, sort, query, pinned }: TableChoices,
): RankRows {
  const { graph } = run;
  const ranked = hidden ? undefined : step;
  const listed = step !== undefined || several;
  const best = useMemo(
    () => (ranked ? orderByRank(ranked.ranks) : orderOf(Int32Array.from(listed ? graph.ids.keys() : []))),
    [ranked, graph, listed],
  );
  const found = useMemo(() => (query === "" ? undefined : matching(graph, query)), [graph, query]);
  const groups = useDrawn((drawn) => (run.groups ? undefined : drawn.groups));
  // A search looks through the whole graph.
  const opened = useView(({ within }) =>
    groups && !found ? groups.names.findIndex((name) => name === within) : -1,
  );
  const rows = useMemo(() => {
    function changes(): Float64Array {
      if (!ranked) return new Float64Array(best.length);
      const [changeOf, factor] = [changesAt(run, ranked), shownFactor(run, ranked)];
      return ranked.ranks.map((rank, node) =>
        pinned ? rank * factor - (pinned[node] || 0) : (changeOf(node) ?? 0),
      );
    }
    const sorted = best.length > 0 ? sortedRows(graph, best, changes, sort) : best;
    const isListed = (node: number): boolean =>
      (!found || found[node] === 1) && (opened < 0 || groups?.groupOf[node] === opened);
    return found || opened >= 0 ? orderOf(sorted.first().filter(isListed)) : sorted;
  }, [run, graph, best, ranked, pinned, sort, found, groups, opened]);
  // In a big graph, ranks that truly differ lie as close together as that.
  const unseen = isBig(graph) ? 0 : UNSEEN;
  return { best, placeOf: ranked && ((node) => placeIn(best, ranked.ranks, node, unseen)), rows };
}
