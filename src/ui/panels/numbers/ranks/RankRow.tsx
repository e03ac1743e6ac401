import clsx from "clsx";
import type { ReactNode } from "react";
import type { Graph } from "../../../../graph/graph";
import { nameOf } from "../../../../picture/names";
import { formatChange, formatRank } from "../../../../picture/numbers";
import { sharesLead } from "../../../../rank/order";
import { chooseNode } from "../../../../state/document/settings";
import { point, selectedIds, useView } from "../../../../state/view/view";
import { cssVariables } from "../../../kit/cssVariables";
import { useNodeColour } from "../../common/nodes/NodeDot";
import type { Column } from "../../common/runs/columns";
import styles from "./Ranks.module.css";
import { shownChange } from "./rows";

interface Props {
  readonly graph: Graph;
  readonly node: number;
  readonly label: string;
  readonly detail?: string;
  readonly place?: number;
  readonly columns: readonly Column[];
  /** NaN if the node has come since the pin. */
  readonly pinned?: number;
  /** The value whose bar is as long as the room for it. */
  readonly longestBar: number;
  readonly rowIndex?: number;
  readonly brief?: boolean;
  /** The most that the name has room for. */
  readonly letters: number;
}

export function RankRow({
  graph,
  node,
  label,
  detail,
  place,
  columns,
  pinned,
  longestBar,
  rowIndex,
  brief,
  letters,
}: Props): ReactNode {
  const id = graph.ids[node];
  const selected = useView((view) => selectedIds(view).includes(id));
  const pointed = useView((view) => view.pointed === id);
  const only = columns.length === 1 ? columns[0] : undefined;
  const short = nameOf(graph, node, letters);
  const change = only && shownChange(only, node);
  const along = (value: number): string => `${(100 * value) / (longestBar || 1)}%`;
  return (
    <tr
      className={clsx(selected && styles.selected, pointed && styles.pointed)}
      style={cssVariables({ colour: useNodeColour(id) })}
      aria-rowindex={rowIndex}
      onMouseEnter={() => point(id)}
      onMouseLeave={() => point()}
      onClick={({ shiftKey, ctrlKey, metaKey }) => chooseNode(id, shiftKey || ctrlKey || metaKey)}
    >
      <td className={styles.place}>{place}</td>
      <th scope="row" className={styles.name}>
        <button type="button" title={label} aria-pressed={selected}>
          <span className="dot" />
          <bdi className={short === label ? "clipped" : "spoken"}>{label}</bdi>
          {short !== label && <bdi aria-hidden className={styles.short} data-name={short} />}
        </button>
      </th>
      {only && (
        <td className={styles.bar}>
          <div style={cssVariables({ along: along(only.valueOf(node) ?? 0) })} />
          {Boolean(pinned) && <i style={{ left: along(pinned ?? 0) }} />}
        </td>
      )}
      {detail !== undefined && (
        <td className={styles.detail} title={detail}>
          <bdi>{detail}</bdi>
        </td>
      )}
      {columns.map(({ valueOf, write, isCurrent, top }, column) => {
        const value = valueOf(node);
        return (
          <td
            key={column}
            className={clsx(
              styles.rank,
              !only && value !== undefined && sharesLead(value, top) && styles.best,
              write(value) === "?" && styles.asked,
            )}
          >
            {isCurrent && value !== undefined ? <data value={value}>{write(value)}</data> : write(value)}
          </td>
        );
      })}
      {only && !brief && (
        <td className={styles.change}>
          {pinned === undefined ? (
            change !== undefined && formatChange(change, Math.abs(change) < 1e-3 ? 4 : 3)
          ) : (
            <Gain column={only} node={node} pinned={pinned} />
          )}
        </td>
      )}
    </tr>
  );
}

function Gain({ column, node, pinned }: { column: Column; node: number; pinned: number }): ReactNode {
  const value = column.valueOf(node);
  if (value === undefined) return null;
  if (Number.isNaN(pinned)) return "new";
  // Less than the last digit shown may be no more than where the two runs stopped.
  const gain = Math.abs(value - pinned) < 10 ** -column.decimals / 2 ? 0 : value - pinned;
  return (
    <span
      className={clsx(gain > 0 && styles.gain, gain < 0 && styles.loss)}
      title={`Pinned at ${formatRank(pinned, column.decimals)}`}
    >
      {formatChange(gain, Math.min(4, column.decimals))}
    </span>
  );
}
