// With "Group by", the charts are of groups. The picture and the table are too, where groups are drawn.
import { useMemo } from "react";
import type { RunView } from "../../../../picture/runView";
import { byGroups, useDrawn } from "../../../../state/runs/drawn";
import { useCurrentRun } from "../../../../state/runs/runs";
import type { Run } from "../../../../study/history/run";
import { useRunViews } from "./useRunViews";

function useViewsBy(which: "groups" | "drawnGroups"): RunView[] {
  const views = useRunViews();
  const groups = useDrawn((drawn) => drawn[which]);
  return useMemo(
    () => (groups ? views.map((view) => ({ ...view, run: byGroups(view.run, groups) })) : views),
    [views, groups],
  );
}

export const useChartedViews = (): RunView[] => useViewsBy("groups");

export const useDrawnViews = (): RunView[] => useViewsBy("drawnGroups");

export const useDrawnRun = (): Run =>
  byGroups(
    useCurrentRun(),
    useDrawn(({ drawnGroups }) => drawnGroups),
  );
