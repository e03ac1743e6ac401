import clsx from "clsx";
import type { ReactNode } from "react";
import { labelOf, type Graph } from "../../graph/graph";
import { chooseNode } from "../../state/settings";
import { point, useView } from "../../state/view";
import { cssVariables } from "../kit/cssVariables";
import { useNodeColour } from "../kit/NodeDot";
import { formatChange } from "../numbers";
import type { Column } from "./columns";
import styles from "./Ranks.module.css";

interface Props {
  readonly graph: Graph;
  readonly node: number;
  readonly place?: number;
  readonly columns: readonly Column[];
  readonly rowIndex?: number;
}

export function RankRow({ graph, node, place, columns, rowIndex }: Props): ReactNode {
  const [id, label] = [graph.ids[node], labelOf(graph, node)];
  const selected = useView(({ selection }) => selection.nodes.includes(id));
  const pointed = useView((view) => view.pointed === id);
  const only = columns.length === 1 ? columns[0] : undefined;
  const change = only?.changeOf(node);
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
          <span className={clsx("clipped", label.startsWith("http") && styles.url)}>
            <bdi>{label}</bdi>
          </span>
        </button>
      </th>
      {only && (
        <td className={styles.bar}>
          <div style={{ width: `${(100 * (only.valueOf(node) ?? 0)) / (only.top || 1)}%` }} />
        </td>
      )}
      {columns.map(({ valueOf, write, isCurrent, top }, column) => {
        const value = valueOf(node);
        return (
          <td key={column} className={clsx(styles.rank, !only && value === top && styles.best)}>
            {isCurrent && value !== undefined ? <data value={value}>{write(value)}</data> : write(value)}
          </td>
        );
      })}
      {only && <td className={styles.change}>{change !== undefined && formatChange(change)}</td>}
    </tr>
  );
}
