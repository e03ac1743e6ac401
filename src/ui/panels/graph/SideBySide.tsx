import type { ReactNode } from "react";
import { counted } from "../../../graph/words";
import { bestCell } from "../../../picture/grid";
import { useDoc } from "../../../state/document/document";
import { editRun } from "../../../state/document/kept";
import type { Run } from "../../../study/history/run";
import { cssVariables } from "../../kit/cssVariables";
import { useSize } from "../../kit/useSize";
import { LineSample } from "../runs/LineSample";
import { useRunViews } from "../runs/useRunViews";
import { Picture } from "./Picture";
import styles from "./SideBySide.module.css";
import type { GraphSize } from "./surface";

const CAPTION_HEIGHT = 24;
const LEAST_WIDTH = 150;

function outcomeOf({ ending, problem }: Run): string {
  if (problem) return "cannot run";
  if (!ending) return "ranking…";
  if (ending.period !== undefined) return "never settles";
  if (ending.direct) return ending.status === "diverged" ? "diverges" : "solved directly";
  const verb = { converged: "converges in", stopped: "stops after", diverged: "diverges in" }[ending.status];
  return `${verb} ${counted(ending.steps, "step")}`;
}

/** A small graph for each run, with one layout and one playhead. */
export function SideBySide({ size }: { readonly size: GraphSize }): ReactNode {
  const views = useRunViews();
  const [ref, room] = useSize();
  const positions = useDoc((doc) => doc.positions);
  const { columns } = bestCell(positions.values(), views.length, room, {
    captionHeight: CAPTION_HEIGHT,
    mostColumns: Math.floor(room.width / LEAST_WIDTH),
  });
  return (
    <div className={styles.runs}>
      <div ref={ref} className={styles.grid} style={cssVariables({ columns })}>
        {views.map(({ run, name, dash, kept, isCurrent }, place) => (
          <figure key={place} className={styles.cell} aria-label={name} data-current={isCurrent}>
            <figcaption>
              <button
                type="button"
                disabled={kept === undefined}
                title={`${name}: ${outcomeOf(run)}. Click to edit it with the settings.`}
                onClick={() => editRun(kept)}
              >
                <LineSample dash={dash} />
                <b className="clipped">{name}</b>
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
        ))}
      </div>
    </div>
  );
}
