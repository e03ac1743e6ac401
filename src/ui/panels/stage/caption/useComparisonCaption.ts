import { useMemo } from "react";
import type { Words } from "../../../../picture/captions";
import { comparisonCaption } from "../../../../picture/captions/comparison";
import { useView } from "../../../../state/view/view";
import { useDrawnViews } from "../../common/runs/useShownRuns";

/** With runs side by side: how the current one differs from the first of the others. */
export function useComparisonCaption(step: number, node?: number): Words | undefined {
  const views = useDrawnViews();
  const shown = useView(({ sideBySide, numbersHidden }) => sideBySide && !numbersHidden);
  return useMemo(() => {
    const current = views.find(({ isCurrent }, place) => isCurrent && place > 0) ?? views.at(-1);
    return shown && current && views.length > 1
      ? comparisonCaption(views[0], current, step, node)
      : undefined;
  }, [views, shown, step, node]);
}
