import { useVirtualizer } from "@tanstack/react-virtual";
import clsx from "clsx";
import { useEffect, useMemo, useRef, type ReactNode } from "react";
import { nodeOf, type Graph } from "../../../graph/graph";
import { formatRank } from "../../../picture/numbers";
import { useView } from "../../../state/view/view";
import { cssVariables } from "../../kit/cssVariables";
import type { Column } from "./columns";
import { RankRow } from "./RankRow";
import styles from "./Ranks.module.css";
import { widestName, type Sort, type SortKey } from "./rows";

interface Props {
  readonly graph: Graph;
  readonly rows: Int32Array;
  readonly places?: Int32Array;
  readonly columns: readonly Column[];
  /** By node. With these, the last column is the gain on them. */
  readonly pinned?: Float64Array;
  readonly sort: Sort;
  readonly onSort: (sort: Sort) => void;
}

const WINDOWED_FROM = 200;
const ROW_HEIGHT = 24;
const LONG_NAME_EMS = 7;

export function RanksTable({ graph, rows, places, columns, pinned, sort, onSort }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const windowed = rows.length >= WINDOWED_FROM;
  const rowHeight = useView(({ mode }) => (mode === "present" ? Math.round(1.6 * ROW_HEIGHT) : ROW_HEIGHT));
  const virtual = useVirtualizer({
    enabled: windowed,
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 8,
  });
  const items = windowed ? virtual.getVirtualItems() : [];
  const [first, end] = windowed ? [items[0]?.index ?? 0, (items.at(-1)?.index ?? 30) + 1] : [0, rows.length];
  const pinnedTop = useMemo(
    () => pinned?.reduce((most, rank) => (rank > most ? rank : most), 0) ?? 0,
    [pinned],
  );
  const single = columns.length === 1;
  useScrollToSelection(scroller, (id) => rows.indexOf(nodeOf(graph, id)) * rowHeight, rowHeight);

  const sorter = (key: SortKey, label: string, className?: string): ReactNode => (
    <th
      scope="col"
      className={className}
      aria-sort={
        sort.key !== key ? undefined : sort.flipped === (key === "name") ? "descending" : "ascending"
      }
    >
      <button
        type="button"
        title={`Sort by ${label.toLowerCase()}`}
        onClick={() => onSort({ key, flipped: sort.key === key && !sort.flipped })}
      >
        {label}
      </button>
    </th>
  );
  const spacer = (count: number): ReactNode =>
    count > 0 && <tr aria-hidden style={{ height: count * rowHeight }} />;
  const nameEms = useMemo(() => widestName(graph), [graph]);
  const widths = cssVariables({
    "row-height": `${rowHeight}px`,
    "place-width": `${String(graph.ids.length).length}ch`,
    "name-width": `clamp(4ch, ${nameEms + 0.75}em, ${single ? 15 : 9}ch)`,
    "rank-width": `${Math.max(...columns.map(({ decimals }) => decimals)) + 2.6}ch`,
    runs: columns.length,
  });

  return (
    <div
      ref={scroller}
      className={styles.scroller}
      style={widths}
      data-runs={single ? "one" : "several"}
      data-long-names={single && nameEms > LONG_NAME_EMS}
    >
      <table
        className={styles.table}
        aria-label="Ranks"
        aria-rowcount={windowed ? rows.length + 1 : undefined}
      >
        <thead>
          <tr>
            <td className={styles.place} />
            {sorter("name", "Node", styles.name)}
            {single && <td className={styles.bar} />}
            {single && sorter("rank", "Rank", styles.rank)}
            {single && sorter("change", pinned ? "Since pin" : "Change", styles.change)}
            {!single &&
              columns.map(({ name, isCurrent }, place) => (
                <th
                  key={place}
                  scope="col"
                  title={name}
                  className={clsx(styles.run, isCurrent && styles.current)}
                >
                  <span>{name}</span>
                </th>
              ))}
          </tr>
        </thead>
        <tbody>
          {spacer(first)}
          {Array.from(rows.subarray(first, end), (node, row) => (
            <RankRow
              key={node}
              graph={graph}
              node={node}
              place={places?.[node]}
              columns={columns}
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
  );
}

/** Brings a node that was selected elsewhere into view, without scrolling the page. */
function useScrollToSelection(
  scroller: React.RefObject<HTMLElement | null>,
  topOf: (id: string) => number,
  rowHeight: number,
): void {
  const selected = useView(({ selection }) => selection.nodes.at(-1));
  const latestTopOf = useRef(topOf);
  useEffect(() => void (latestTopOf.current = topOf));
  useEffect(() => {
    const element = scroller.current;
    const top = selected === undefined ? -1 : latestTopOf.current(selected);
    if (!element || top < 0) return;
    // The heading and the total each cover a row.
    const lowest = top + 3 * rowHeight - element.clientHeight;
    element.scrollTop = Math.min(top, Math.max(lowest, element.scrollTop));
  }, [scroller, selected, rowHeight]);
}
