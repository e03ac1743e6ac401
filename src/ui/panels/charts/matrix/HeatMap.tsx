import { useEffect, useRef, type MouseEvent, type ReactNode } from "react";
import { clamp } from "../../../../graph/geometry";
import { nodeOf } from "../../../../graph/graph";
import { nameOf } from "../../../../picture/names";
import { chooseNode } from "../../../../state/document/settings";
import { useTheme } from "../../../../state/view/preferences";
import { point, useView } from "../../../../state/view/view";
import { currentPalette } from "../../../kit/colours";
import { useArrows } from "../../common/useArrows";
import styles from "./Matrix.module.css";
import type { MatrixProps } from "./MatrixTable";
import { writeEntry } from "./tableLayout";

/** A pixel for each entry, where there are too many for numbers. Pointing reads one out. */
export function HeatMap({ graph, matrix, byRow }: MatrixProps): ReactNode {
  const { ids } = graph;
  const { rows } = matrix;
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useTheme();
  const marked = useView(({ pointed, selection }) => pointed ?? selection.nodes.at(-1));
  const { pointedArrow, pointAtArrow } = useArrows();
  const [source = -1, target = -1] = pointedArrow?.map((id) => nodeOf(graph, id)) ?? [];

  useEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;
    const largest = Math.max(...rows.map((row) => Math.max(...row))) || 1;
    context.clearRect(0, 0, rows.length, rows.length);
    context.fillStyle = currentPalette().ink;
    rows.forEach((row, from) =>
      row.forEach((entry, to) => {
        // The root keeps small shares visible.
        context.globalAlpha = Math.sqrt(entry / largest);
        context.fillRect(byRow ? to : from, byRow ? from : to, 1, 1);
      }),
    );
  }, [rows, byRow, theme]);

  function linkAt({ currentTarget, clientX, clientY }: MouseEvent): [string, string] {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    const [column, row] = [(clientX - left) / width, (clientY - top) / height].map(
      (part) => ids[clamp(Math.floor(part * ids.length), 0, ids.length - 1)],
    );
    return byRow ? [row, column] : [column, row];
  }

  const lit = marked === undefined ? -1 : nodeOf(graph, marked);
  const band = [`${(100 * lit) / ids.length}%`, `${100 / ids.length}%`];
  return (
    <div className={styles.heat}>
      <div className={styles.square}>
        <canvas
          ref={canvas}
          width={ids.length}
          height={ids.length}
          role="img"
          aria-label={`${matrix.symbol} as a heat map of ${ids.length} by ${ids.length} entries. Select a node to have its terms written out.`}
          onMouseMove={(event) => pointAtArrow(linkAt(event))}
          onMouseLeave={() => point()}
          onClick={(event) => chooseNode(linkAt(event)[1])}
        />
        {lit >= 0 && (
          <span style={byRow ? { left: band[0], width: band[1] } : { top: band[0], height: band[1] }} />
        )}
      </div>
      <p className="note">
        {source >= 0 && target >= 0
          ? `${nameOf(graph, source)} → ${nameOf(graph, target)}: ${writeEntry(rows[source][target])}`
          : "Stronger is larger. Point at an entry to read it."}
      </p>
    </div>
  );
}
