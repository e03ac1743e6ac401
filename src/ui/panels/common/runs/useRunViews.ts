import { useMemo } from "react";
import type { RunView } from "../../../../picture/runView";
import { useRuns } from "../../../../state/runs/runs";
import { nameRuns } from "../../../../study/lineup/runNames";

/** Runs differ by line style, as nodes do by colour. */
const DASHES = ["", "7 4", "2 3", "9 3 2 3", "14 4", "2 3 2 3 9 3", "4 7"];

/** The runs on screen, in order. */
export function useRunViews(): RunView[] {
  const runs = useRuns((state) => state.runs);
  const entries = useRuns((state) => state.entries);
  const current = useRuns((state) => state.current);
  return useMemo(() => {
    const names = nameRuns(entries.map(({ settings }) => settings));
    return runs.map((run, place) => ({
      run,
      name: entries[place].name ?? names[place],
      dash: DASHES[place],
      isCurrent: place === current,
      kept: entries[place].kept,
    }));
  }, [runs, entries, current]);
}

export const currentOf = (views: readonly RunView[]): RunView =>
  views.find(({ isCurrent }) => isCurrent) ?? views[0];

/** The current run's name, where there are others to tell it from. */
export const currentNameIn = (views: readonly RunView[]): string | undefined =>
  views.length > 1 ? currentOf(views).name : undefined;
