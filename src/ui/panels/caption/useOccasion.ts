import { useShallow } from "zustand/react/shallow";
import type { Occasion } from "../../../picture/captions";
import { blendAt, phaseAt, phasesOf, turnAt } from "../../../picture/phases";
import { usePlayhead } from "../../../state/playhead/playhead";
import { useDrawn } from "../../../state/runs/drawn";
import type { Run } from "../../../study/history/run";

/** Where the playhead is, to the phase: React renders when that changes, not on every frame. */
export function useOccasion(run: Run): Occasion {
  const nodes = useDrawn((drawn) => drawn.nodes);
  const inTurns = run.settings.solver === "gauss-seidel";
  return usePlayhead(
    useShallow(({ position, secondsPerStep }): Occasion => {
      const [step, fraction] = [Math.floor(position), position % 1];
      const phase = blendAt(secondsPerStep) < 0.5 ? phaseAt(phasesOf(run), fraction) : undefined;
      if (!phase || !inTurns) return { step, phase };
      return { step, phase: "settle", turn: nodes[turnAt(fraction, nodes.length).place] };
    }),
  );
}
