// Turning the damping factor from the chart, by hand or as an animation.
import { useEffect, useState } from "react";
import { currentDoc } from "../../../../state/document/document";
import { setDamping } from "../../../../state/document/settings";
import { seek } from "../../../../state/playhead/playhead";
import { isComputing } from "../../../../state/runs/runs";
import { LARGEST_D } from "../../../../study/sweep/sweep";

const TICK_MS = 80;

/** The chart is of final ranks, so the graph shows those too. */
export function turnTo(d: number): void {
  seek("end");
  setDamping(Math.round(d * 100) / 100);
}

/** Whether d is climbing from 0, a hundredth at a time, and a switch for that. Any other change of d ends it. */
export function useClimb(): [climbing: boolean, toggle: () => void] {
  const [climbing, setClimbing] = useState(false);
  useEffect(() => {
    if (!climbing) return;
    turnTo(0);
    let hundredths = 0;
    const timer = setInterval(() => {
      const { d } = currentDoc().settings;
      if (d !== hundredths / 100 || d >= LARGEST_D || document.hidden) setClimbing(false);
      else if (!isComputing()) turnTo(++hundredths / 100);
    }, TICK_MS);
    return () => clearInterval(timer);
  }, [climbing]);
  return [climbing, () => setClimbing(!climbing)];
}
