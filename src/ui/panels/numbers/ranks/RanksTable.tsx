import { useMemo, useRef, type ReactNode } from "react";
import { clamp } from "../../../../graph/geometry";
import { labelOf, nodeOf, type Graph } from "../../../../graph/graph";
import { formatCount } from "../../../../graph/words";
import { formatRank } from "../../../../picture/numbers";
import type { Groups } from "../../../../study/groups/groups";
import { cssVariables } from "../../../kit/cssVariables";
import { useRowsInView } from "../../../kit/useRowsInView";
import { useSize } from "../../../kit/useSize";
import type { Column } from "../../common/runs/columns";
import type { RowDetail } from "./Detail";
import type { Order } from "./order";
import { RankRow } from "./RankRow";
import styles from "./Ranks.module.css";
import { RanksHead, type Sorting } from "./RanksHead";
import { hasLongNames, shownChange, widestName } from "./rows";
import { useScrollToSelection } from "./useScrollToSelection";

interface Props extends Sorting {
  readonly graph: Graph;
  /** Where the rows are groups. */
  readonly groups?: Groups;
  readonly detail?: RowDetail;
  readonly rows: Order;
  readonly placeOf?: (node: number) => number;
  readonly columns: readonly Column[];
  /** By node. With these, the last column is the gain on them. */
  readonly pinned?: Float64Array;
  readonly brief?: boolean;
  readonly paged?: boolean;
}

const WINDOWED_FROM = 200;
const ROW_EMS = 1.8;
const LEAST_ROW = 24;
const LONGEST_DETAIL = 14;
const ROOMY_EMS = 21;

export function RanksTable({
  graph,
  groups,
  detail: wanted,
  rows,
  placeOf,
  columns,
  pinned,
  brief,
  paged,
  ...sorting
}: Props): ReactNode {
  const [room, { width, height }, fontSize] = useSize();
  const scroller = useRef<HTMLDivElement>(null);
  const single = columns.length === 1;
  // Names come first where room is short.
  const roomy = width === 0 || width >= ROOMY_EMS * fontSize;
  const detail = roomy ? wanted : undefined;
  const rowHeight = Math.max(LEAST_ROW, Math.round(ROW_EMS * fontSize));
  const windowed = rows.length >= WINDOWED_FROM;
  const [first, end] = useRowsInView(scroller, { count: rows.length, rowHeight, windowed });
  const pinnedTop = useMemo(
    () => pinned?.reduce((most, rank) => (rank > most ? rank : most), 0) ?? 0,
    [pinned],
  );
  useScrollToSelection(scroller, (id) => rows.indexOf(nodeOf(graph, id)) * rowHeight, rowHeight);

  // The headings and the total take a row each, and the names of several runs take one more.
  const otherRows = single ? 2 : 3;
  const fitting = Math.floor(height / rowHeight) - otherRows;
  const perPage = paged && height > 0 && rows.length > Math.max(0, fitting) ? Math.max(1, fitting - 1) : 0;
  function turnPage(): void {
    const box = scroller.current;
    if (!box) return;
    const atEnd = box.scrollTop + box.clientHeight >= box.scrollHeight - rowHeight / 2;
    box.scrollTop = atEnd ? 0 : box.scrollTop + perPage * rowHeight;
  }

  const spacer = (count: number): ReactNode =>
    count > 0 && <tr aria-hidden style={{ height: count * rowHeight }} />;
  const [nameEms, longNames] = useMemo(() => [widestName(graph), hasLongNames(graph)] as const, [graph]);
  const detailLetters = detail ? Math.min(LONGEST_DETAIL, detail.letters) + 1 : 0;
  const changes =
    single && !brief && (pinned || (!wanted && (roomy || !longNames)))
      ? pinned
        ? "Since pin"
        : "Change"
      : undefined;
  // A name that was merely clipped could lose the part that tells it from the next.
  const numberEms = columns.reduce(
    (sum, { decimals }) => sum + 0.63 * decimals + 2,
    (changes ? 4.8 : 0) + 0.55 * detailLetters,
  );
  const placeDigits = String(graph.ids.length).length;
  const nameDigits = single || groups || width / fontSize > 12 + 5 * columns.length ? 19 : 11;
  const letters = clamp(
    Math.floor((width / fontSize - numberEms - 0.63 * placeDigits - 2.8) / 0.59),
    8,
    single || groups ? 60 : nameDigits - 2,
  );
  const rankDigits = Math.max(...columns.map(({ decimals }) => decimals)) + 2.6;
  const listed = Array.from(rows.first(end).subarray(first));
  const measures = cssVariables({
    "row-height": `${rowHeight}px`,
    "place-width": `${placeDigits}ch`,
    "name-width": `clamp(4ch, ${nameEms + (groups ? 1.4 : 1)}em, ${nameDigits}ch)`,
    "rank-width": `${rankDigits}ch`,
    "change-width": changes ? "calc(6.8ch + 6px)" : "0px",
    "detail-width": `${detailLetters}ch`,
    runs: columns.length,
    // A digit is up to 0.68 em wide, once it is fitted to whole pixels.
    "table-ems": clamp(nameEms + 1, 2.7, 0.68 * nameDigits) + 0.6 + 0.68 * rankDigits * columns.length,
  });

  return (
    <div ref={room} className={styles.room}>
      <div
        ref={scroller}
        className={styles.scroller}
        style={{ ...measures, maxHeight: perPage ? (perPage + otherRows) * rowHeight : undefined }}
        data-runs={single ? "one" : "several"}
        data-pinned={pinned !== undefined}
        data-long-names={single && longNames && !groups}
      >
        <table
          className={styles.table}
          aria-label={groups ? "Groups" : "Ranks"}
          aria-rowcount={windowed ? rows.length + 1 : undefined}
        >
          <RanksHead
            {...{ columns, changes, ...sorting }}
            idle={!pinned && listed.every((node) => shownChange(columns[0], node) === undefined)}
            subject={groups ? "Group" : "Node"}
            detail={detail?.name}
          />
          <tbody>
            {spacer(first)}
            {listed.map((node, row) => (
              <RankRow
                key={node}
                {...{ graph, node, columns, letters }}
                label={groups?.names[node] ?? labelOf(graph, node)}
                detail={detail?.textOf(node)}
                brief={!changes}
                place={placeOf?.(node)}
                pinned={pinned?.[node]}
                longestBar={Math.max(columns[0].top, pinnedTop)}
                rowIndex={windowed ? first + row + 2 : undefined}
              />
            ))}
            {spacer(rows.length - end)}
          </tbody>
        </table>
        {/* Not a row of the table, whose rows are all nodes. */}
        {rows.length > 0 && (
          <p className={`figures ${styles.total}`}>
            <span>Total</span>
            {columns.map(({ total, decimals }, place) => (
              <span key={place}>{total === undefined ? "–" : formatRank(total, single ? decimals : 3)}</span>
            ))}
          </p>
        )}
      </div>
      {perPage > 0 && (
        <button type="button" className={styles.more} onClick={turnPage}>
          {perPage} of {formatCount(rows.length)}: more
        </button>
      )}
    </div>
  );
}
