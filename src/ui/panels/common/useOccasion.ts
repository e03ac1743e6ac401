import { useShallow } from "zustand/react/shallow";
import { occasionOf, type Occasion } from "../../../picture/step/occasion";
import { usePlayhead } from "../../../state/playhead/playhead";
import { currentTime } from "../../../state/playhead/time";
import type { Run } from "../../../study/history/run";

/** React renders when the phase changes, not on every frame. */
export const useOccasion = (run: Run): Occasion =>
  usePlayhead(useShallow((playhead) => occasionOf(run, currentTime(playhead))));
