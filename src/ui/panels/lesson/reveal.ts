// Where a stop is taller than the window, what a touch on the graph brings about may lie below it.
import type { SyntheticEvent } from "react";
import { partsOf, type Stop } from "../../../document/lesson/lesson";
import { usePlayhead } from "../../../state/playhead/playhead";
import { useView } from "../../../state/view/view";

/** Time for the touch to take effect, and for the panel to fill. */
const WAIT_MS = 150;

/** Scrolls to the sum behind what has just been selected, or to the chart of what has just been played. */
export function revealResult(stop: Stop, { currentTarget }: SyntheticEvent): void {
  const parts = partsOf(stop);
  const find = (name: string): Element | null | undefined =>
    currentTarget.closest("main")?.querySelector(`[aria-label="${name}"]`);
  // A question must stay in sight.
  if (find("Verdict")) return;
  const [selected, wasPlaying] = [useView.getState().selection, usePlayhead.getState().playing];
  const reveal = (name: string): void => find(name)?.scrollIntoView({ block: "nearest" });
  setTimeout(() => {
    const { selection } = useView.getState();
    const isNew = selection !== selected && selection.nodes.length + selection.links.length > 0;
    if (parts.includes("why") && isNew) reveal("Numbers");
    else if (parts.includes("chart") && !wasPlaying && usePlayhead.getState().playing) reveal("Chart");
  }, WAIT_MS);
}
