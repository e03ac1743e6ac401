import type { ReactNode } from "react";
import { nodeOf } from "../../../../graph/graph";
import { counted, formatCount } from "../../../../graph/words";
import { nameOf } from "../../../../picture/names";
import { isBig, LEADERS_DRAWN, useDrawn } from "../../../../state/runs/drawn";
import { figureNow } from "../../../../state/runs/figures";
import { drawPart } from "../../../../state/runs/placing";
import { useCurrentRun } from "../../../../state/runs/runs";
import { useView } from "../../../../state/view/view";
import { Button } from "../../../kit/Button";
import styles from "./Graph.module.css";

const TANGLED_BEYOND = 40;
const COUNTS = [10, 25, 50, LEADERS_DRAWN, 200, 300];

/** Says which part of a big or tangled graph is drawn, and changes it. */
export function DrawnPart(): ReactNode {
  const { graph, nodes } = useDrawn();
  const run = useCurrentRun();
  const around = useView((view) => view.around);
  const mostDrawn = useView((view) => view.mostDrawn ?? LEADERS_DRAWN);
  const selected = useView(({ selection }) => selection.nodes[0]);
  const big = isBig(graph);
  if ((graph.ids.length <= TANGLED_BEYOND && around === undefined) || nodes.length === 0) return null;

  const named = (id: string): string => nameOf(graph, nodeOf(graph, id), 16);
  const centre = around !== undefined && nodeOf(graph, around) >= 0 ? around : undefined;
  const all = formatCount(graph.ids.length);
  const { linksLeftOut } = figureNow(run);
  return (
    <div className={`note ${styles.part}`}>
      <p title="All nodes are ranked, drawn or not.">
        {centre === undefined
          ? big
            ? `Drawing the ${run.problem ? "first" : "top"} ${nodes.length} of ${all}`
            : `Drawing all ${all} nodes`
          : `Drawing ${named(centre)} and ${counted(nodes.length - 1, "neighbour")}, of ${all}`}
        {linksLeftOut > 0 && `, less ${counted(linksLeftOut, "weak link")}`}
      </p>
      {big && (
        <select
          aria-label="Nodes drawn"
          value={mostDrawn}
          onChange={({ target }) => drawPart({ mostDrawn: Number(target.value) })}
        >
          {COUNTS.map((count) => (
            <option key={count}>{count}</option>
          ))}
        </select>
      )}
      {selected !== undefined && selected !== centre && nodeOf(graph, selected) >= 0 && (
        <Button small onClick={() => drawPart({ around: selected })}>
          Neighbours of {named(selected)}
        </Button>
      )}
      {centre !== undefined && (
        <Button small onClick={() => drawPart({ around: undefined })}>
          {big ? "Back to the top" : "Draw all"}
        </Button>
      )}
    </div>
  );
}
