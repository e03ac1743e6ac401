import type { MouseEvent, ReactNode } from "react";
import { formatCount } from "../../../graph/words";
import { useRuns } from "../../../state/runs/runs";
import { cssVariables } from "../../kit/cssVariables";
import { useSize } from "../../kit/useSize";
import styles from "./PagedRanks.module.css";
import { Ranks } from "./Ranks";

const ROW_HEIGHT = 24;

/** The Ranks table, turned by a button instead of scrolled, since the wheel and the finger belong to the host page. */
export function PagedRanks(): ReactNode {
  const [ref, { height }] = useSize();
  const count = useRuns(({ graph, runs }) =>
    runs.some(({ steps }) => steps.length > 0) ? graph.ids.length : 0,
  );
  // The title, the headings and the total take a row each, and the names of several runs take one more.
  const otherRows = useRuns(({ runs }) => (runs.length > 1 ? 4 : 3));
  const room = Math.floor(height / ROW_HEIGHT) - otherRows;
  const paged = height > 0 && count > Math.max(0, room);
  const shown = paged ? Math.max(1, room - 1) : count;

  function turn({ currentTarget }: MouseEvent): void {
    const table = currentTarget.parentElement?.querySelector("[data-runs]");
    if (!table) return;
    const atEnd = table.scrollTop + table.clientHeight >= table.scrollHeight - ROW_HEIGHT / 2;
    table.scrollTop = atEnd ? 0 : table.scrollTop + shown * ROW_HEIGHT;
  }

  return (
    <div
      ref={ref}
      className={styles.ranks}
      style={
        paged ? cssVariables({ "table-height": `${(shown + otherRows - 1) * ROW_HEIGHT}px` }) : undefined
      }
    >
      <Ranks />
      {paged && (
        <button type="button" className={styles.more} onClick={turn}>
          {shown} of {formatCount(count)}: more
        </button>
      )}
    </div>
  );
}
