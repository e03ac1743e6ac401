import { useMemo } from "react";
import { bestFirst } from "../../../rank/order";
import { isSpoiltAt, nearestStep, type Run } from "../../../study/history/run";
import { shownFactor } from "../runs/useRunViews";
import { matching, placesOf, sortedRows, type Sort } from "./rows";

interface Choices {
  /** The order would give hidden ranks away, so it is the graph's own. */
  readonly hidden: boolean;
  /** Other runs have ranks to list, even if this one has none. */
  readonly several: boolean;
  readonly sort: Sort;
  readonly query: string;
  readonly pinned?: Float64Array;
}

interface Rows {
  readonly best: Int32Array;
  /** By node. */
  readonly places?: Int32Array;
  /** The nodes that are listed. */
  readonly rows: Int32Array;
}

export function useRows(run: Run, wanted: number, { hidden, several, sort, query, pinned }: Choices): Rows {
  const { graph } = run;
  const step = isSpoiltAt(run, wanted) ? undefined : nearestStep(run, wanted);
  const ranked = hidden ? undefined : step;
  const before = step && step.index > 0 ? nearestStep(run, step.index - 1) : undefined;
  const [factor, factorBefore] = [step, before].map((each) => (each ? shownFactor(run, each) : 1));
  const listed = step !== undefined || several;
  const best = useMemo(
    () => (ranked ? bestFirst(ranked.ranks) : Int32Array.from(listed ? graph.ids.keys() : [])),
    [ranked, graph, listed],
  );
  const places = useMemo(() => ranked && placesOf(best), [ranked, best]);
  const found = useMemo(() => (query === "" ? undefined : matching(graph, query)), [graph, query]);
  const rows = useMemo(() => {
    const changeOf = (node: number): number => {
      if (!ranked) return 0;
      const earlier = pinned ? pinned[node] || 0 : (before?.ranks[node] ?? 0) * factorBefore;
      return ranked.ranks[node] * factor - earlier;
    };
    const changes = (): Float64Array => Float64Array.from(best, (_, node) => changeOf(node));
    const sorted = best.length > 0 ? sortedRows(graph, best, changes, sort) : best;
    return found ? sorted.filter((node) => found[node]) : sorted;
  }, [graph, best, ranked, before, pinned, factor, factorBefore, sort, found]);
  return { best, places, rows };
}
