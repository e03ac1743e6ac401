import clsx from "clsx";
import { useEffect, useRef, type ReactNode } from "react";
import { labelOf } from "../../../../graph/graph";
import { formatCount } from "../../../../graph/words";
import { chooseNode } from "../../../../state/document/settings";
import { seek, useStep } from "../../../../state/playhead/playhead";
import { point, useView } from "../../../../state/view/view";
import type { Run } from "../../../../study/history/run";
import { cssVariables } from "../../../kit/cssVariables";
import { useRowsInView } from "../../../kit/useRowsInView";
import { useSize } from "../../../kit/useSize";
import { NodeName } from "../../common/nodes/NodeName";
import type { StepRows } from "./stepRows";
import styles from "./Steps.module.css";
import { StepValue } from "./StepValue";

const ROW_EMS = 1.875;
const FRACTION_EMS = 2.65;
const MOST_UNWINDOWED = 120;

interface Props {
  readonly run: Run;
  readonly nodes: readonly number[];
  readonly rows: StepRows;
  readonly places: number;
}

/** A row for each step, which follows the playhead. */
export function StepsTable({
  run: { graph, ending },
  nodes,
  rows: { indexes, cellsAt, exact },
  places,
}: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [table, , fontSize] = useSize();
  const plainHeight = Math.round(ROW_EMS * fontSize);
  const step = useStep();
  const pointed = useView((view) => view.pointed);
  const selected = useView(({ selection }) => selection.nodes);
  const current = indexes.indexOf(Math.min(step, ending?.steps ?? step));
  const nearest = indexes.findLastIndex((index) => index <= step);
  const rowHeight = exact ? Math.round(FRACTION_EMS * fontSize) : plainHeight;
  const [first, end] = useRowsInView(scroller, {
    count: indexes.length,
    rowHeight: plainHeight,
    windowed: indexes.length > MOST_UNWINDOWED,
  });

  // Past the rows that there are, as when fractions grow too long, the first rows are the ones worth seeing.
  const followed = current < 0 && nearest === indexes.length - 1 ? 0 : nearest;
  useEffect(() => {
    const box = scroller.current;
    if (!box) return;
    const top = followed * rowHeight;
    const least = top + plainHeight + 2 * rowHeight - box.clientHeight;
    box.scrollTop = Math.min(Math.max(box.scrollTop, least), top - rowHeight);
  }, [followed, rowHeight, plainHeight]);

  const ids = nodes.map((node) => graph.ids[node]);
  const classOf = (id?: string): string =>
    clsx(id !== undefined && { [styles.pointed]: id === pointed, [styles.selected]: selected.includes(id) });
  const spacer = (count: number): ReactNode =>
    count > 0 && <tr aria-hidden style={{ height: count * plainHeight }} />;
  return (
    <div ref={scroller} className={styles.scroller} tabIndex={0} role="group" aria-label="The table of steps">
      <table
        ref={table}
        className={styles.table}
        style={cssVariables({ "row-height": `${rowHeight}px`, "head-height": `${plainHeight}px` })}
        aria-label="Steps"
        aria-rowcount={indexes.length + 1}
        onMouseLeave={() => point()}
      >
        <thead>
          <tr aria-rowindex={1}>
            <th scope="col">Step</th>
            {nodes.map((node, column) => (
              <th
                key={node}
                scope="col"
                className={classOf(ids[column])}
                title={labelOf(graph, node)}
                onMouseEnter={() => point(ids[column])}
                onClick={() => chooseNode(ids[column])}
              >
                <NodeName graph={graph} node={node} most={14} />
              </th>
            ))}
            <th scope="col">Total</th>
          </tr>
        </thead>
        <tbody>
          {spacer(first)}
          {indexes.slice(first, end).map((index, place) => (
            <tr
              key={index}
              className={clsx(index > step && styles.ahead)}
              aria-rowindex={first + place + 2}
              aria-current={first + place === current ? "step" : undefined}
              onClick={() => seek(index)}
            >
              <th scope="row">{ending?.direct ? "Limit" : formatCount(index)}</th>
              {cellsAt(first + place).map((cell, column) => (
                <td key={column} className={classOf(ids[column])} onMouseEnter={() => point(ids[column])}>
                  <StepValue cell={cell} places={places} />
                </td>
              ))}
            </tr>
          ))}
          {spacer(indexes.length - end)}
        </tbody>
      </table>
    </div>
  );
}
