import { useMemo, type ReactNode } from "react";
import { counted } from "../../../../graph/words";
import { inAgreement } from "../../../../picture/contrast";
import { bestCell } from "../../../../picture/grid";
import { isFollowable } from "../../../../picture/step/phases";
import { useDoc } from "../../../../state/document/document";
import { editRun } from "../../../../state/document/kept";
import { positionsFor } from "../../../../state/runs/figures";
import type { Run } from "../../../../study/history/run";
import { cssVariables } from "../../../kit/cssVariables";
import { useSize } from "../../../kit/useSize";
import { LineSample } from "../../common/runs/LineSample";
import { useRunViews } from "../../common/runs/useRunViews";
import { useDrawnRun } from "../../common/runs/useShownRuns";
import { Picture } from "./Picture";
import styles from "./SideBySide.module.css";
import { currentLook, type PictureSize } from "./surface";

const CAPTION_HEIGHT = 32;

function outcomeOf({ ending, problem }: Run): string {
  if (problem) return "cannot run";
  if (!ending) return "ranking…";
  if (ending.period !== undefined) return "never settles";
  if (ending.direct) return ending.status === "diverged" ? "diverges" : "solved directly";
  const verb = { converged: "converges in", stopped: "stops after", diverged: "diverges in" }[ending.status];
  return `${verb} ${counted(ending.steps, "step")}`;
}

/** A graph for each run, with one layout, one scale and one playhead. Runs that agree share a picture. */
export function SideBySide({ size }: { readonly size: PictureSize }): ReactNode {
  const views = useRunViews();
  const groups = useMemo(() => inAgreement(views), [views]);
  const [ref, room] = useSize();
  const drawn = useDrawnRun();
  const positions = useDoc((doc) => (drawn.groups ? undefined : doc.positions)) ?? positionsFor(drawn);
  const { textScale } = currentLook(size);
  const { columns } = bestCell([...positions.values()], groups.length, room, CAPTION_HEIGHT * textScale, {
    textScale,
    stores: isFollowable(drawn),
  });
  return (
    <div ref={ref} className={styles.grid} style={cssVariables({ columns })}>
      {groups.map((group) => {
        const [{ run, dash }] = group;
        const name = group.map((view) => view.name).join(" = ");
        const { kept, isCurrent } = group.find((view) => view.isCurrent) ?? group[0];
        const place = views.indexOf(group[0]);
        return (
          <figure key={place} className={styles.cell} aria-label={name} data-current={isCurrent}>
            <figcaption>
              <button
                type="button"
                disabled={kept === undefined}
                title={`${name}: ${outcomeOf(run)}.${kept === undefined ? "" : " Click to change it with the settings."}`}
                onClick={() => editRun(kept)}
              >
                <LineSample dash={dash} />
                <b translate="no">{name}</b>
                <span className={run.problem || run.ending?.status === "diverged" ? "trouble" : "note"}>
                  {outcomeOf(run)}
                </span>
              </button>
            </figcaption>
            {run.problem ? (
              <p className={`note ${styles.problem}`}>{run.problem}</p>
            ) : (
              <Picture size={size} place={place} />
            )}
          </figure>
        );
      })}
    </div>
  );
}
