import { Eye } from "lucide-react";
import type { ReactNode } from "react";
import { labelOf } from "../../../graph/graph";
import { formatCount } from "../../../graph/words";
import { shortName } from "../../../picture/names";
import { formatRank } from "../../../picture/numbers";
import { scaleFactor } from "../../../rank/resolve";
import { nextStep, useStep } from "../../../state/playhead/playhead";
import { useDrawn } from "../../../state/runs/drawn";
import { useCurrentRun } from "../../../state/runs/runs";
import { point } from "../../../state/view/view";
import { lastStepOf, stepOf } from "../../../study/history/run";
import { Button } from "../../kit/Button";
import { useOccasion } from "../caption/useOccasion";
import { NodeDot } from "../nodes/NodeDot";
import { useRunViews } from "../runs/useRunViews";
import styles from "./Prediction.module.css";

/** The blackboard: this step's ranks beside an empty column for the next, in node order, which gives nothing away. */
export function Prediction(): ReactNode {
  const run = useCurrentRun();
  const views = useRunViews();
  const { graph, nodes } = useDrawn();
  const occasion = useOccasion(run);
  const step = Math.min(useStep(), lastStepOf(run));
  const open = step < lastStepOf(run);
  const spoilt = !open && run.ending?.status === "diverged";
  const columns = [step - 1, step, step + 1].filter((index) => index >= 0 && index <= lastStepOf(run));
  // Gauss–Seidel works from the nodes that have had their turn.
  const turn = occasion.step === step ? (occasion.turn ?? 0) : 0;

  function write(index: number, node: number): string {
    if (index > step && node >= turn) return "?";
    const rank = spoilt || graph !== run.graph ? undefined : stepOf(run, index)?.ranks[node];
    return rank === undefined ? "–" : formatRank(rank * scaleFactor(run.settings, graph.ids.length), 3);
  }

  return (
    <div className={styles.prediction}>
      <div className={styles.head}>
        <h2>{open ? `What will step ${formatCount(step + 1)} be?` : "No step is left to predict"}</h2>
        <Button kind="primary" icon={Eye} disabled={!open} onClick={nextStep}>
          Reveal
        </Button>
      </div>
      {views.length > 1 && <p className="note clipped">{views.find(({ isCurrent }) => isCurrent)?.name}</p>}
      <div className={styles.scroller} tabIndex={0}>
        <table aria-label="Prediction">
          <thead>
            <tr>
              <th scope="col">Step</th>
              {columns.map((index) => (
                <th key={index} scope="col">
                  {formatCount(index)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {nodes.map((node) => (
              <tr key={node} onMouseEnter={() => point(graph.ids[node])} onMouseLeave={() => point()}>
                <th scope="row" className="clipped">
                  <NodeDot id={graph.ids[node]} /> {shortName(labelOf(graph, node))}
                </th>
                {columns.map((index) => (
                  <td key={index} data-when={index < step ? "past" : index > step ? "next" : "now"}>
                    {write(index, node)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
