import type { ReactNode } from "react";
import { boxAround } from "../../graph/geometry";
import { counted } from "../../graph/words";
import { useDoc } from "../../state/document";
import type { Run } from "../../state/run";
import { editRun } from "../../state/kept";
import { cssVariables } from "../kit/cssVariables";
import { useSize } from "../kit/useSize";
import { LARGEST_RADIUS } from "../picture/figure";
import type { Size } from "../picture/scene";
import { DrawnPart } from "../stage/DrawnPart";
import { LineSample } from "./LineSample";
import styles from "./SideBySide.module.css";
import { SmallGraph } from "./SmallGraph";
import { useRunViews } from "./useRunViews";

const CAPTION_HEIGHT = 24;
const LEAST_WIDTH = 150;

/** The number of columns at which the graphs come out largest. */
function bestColumns(count: number, room: Size, graph: Size): number {
  const zoom = (columns: number): number =>
    Math.min(
      room.width / columns / graph.width,
      (room.height / Math.ceil(count / columns) - CAPTION_HEIGHT) / graph.height,
    );
  const choices = Array.from(
    { length: Math.max(1, Math.min(count, Math.floor(room.width / LEAST_WIDTH))) },
    (_, index) => index + 1,
  );
  return choices.reduce((best, columns) => (zoom(columns) > zoom(best) ? columns : best));
}

function outcomeOf({ ending, problem }: Run): string {
  if (problem) return "cannot run";
  if (!ending) return "ranking…";
  if (ending.period !== undefined) return "never settles";
  if (ending.direct) return ending.status === "diverged" ? "diverges" : "solved directly";
  const verb = { converged: "converges in", stopped: "stops after", diverged: "diverges in" }[ending.status];
  return `${verb} ${counted(ending.steps, "step")}`;
}

/** A small graph for each run, with one layout and one playhead. */
export function SideBySide(): ReactNode {
  const views = useRunViews();
  const [ref, room] = useSize();
  const box = boxAround(useDoc(({ positions }) => positions).values());
  const graph = {
    width: box.right - box.left + 2 * LARGEST_RADIUS,
    height: box.bottom - box.top + 2 * LARGEST_RADIUS,
  };
  return (
    <div className={styles.runs}>
      <DrawnPart />
      <div
        ref={ref}
        className={styles.grid}
        style={cssVariables({ columns: bestColumns(views.length, room, graph) })}
      >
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
              <SmallGraph place={place} />
            )}
          </figure>
        ))}
      </div>
    </div>
  );
}
