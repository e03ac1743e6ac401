import { useMemo, useState, type ReactNode } from "react";
import { labelOf } from "../../../../graph/graph";
import { formatCount } from "../../../../graph/words";
import { nameOf } from "../../../../picture/names";
import { decimalsFor, formatRank } from "../../../../picture/numbers";
import { leaders, sharesLead } from "../../../../rank/order";
import { chooseNode } from "../../../../state/document/settings";
import { point, useView } from "../../../../state/view/view";
import { NodeDot } from "../../common/nodes/NodeDot";
import { ROWS_TOLD_APART } from "../../common/runs/columns";
import styles from "./Measures.module.css";
import type { Ranking, Rankings } from "./rankings";

const MOST_ROWS = 100;

function columnOf({ values, factor, whole, trouble }: Ranking): (node: number) => ReactNode {
  if (!values) return () => trouble ?? "…";
  const best = leaders(values, ROWS_TOLD_APART).map((node) => values[node] * factor);
  const decimals = decimalsFor(best);
  return function cell(node) {
    const value = values[node] * factor;
    // What an iteration leaves of a value that is on its way to 0.
    const isResidue = value > 0 && value < 1e-10 * best[0];
    const text = whole ? formatCount(value) : isResidue ? "≈ 0" : formatRank(value, decimals);
    return sharesLead(value, best[0]) ? <b>{text}</b> : text;
  };
}

/** The leaders of one column, with their value in every column. */
export function ValuesTable({ graph, rankings }: Rankings): ReactNode {
  const pointed = useView((view) => view.pointed);
  const [sortedBy, sortBy] = useState<string>();
  const usable = rankings.filter(({ values }) => values);
  const sorter =
    usable.find(({ name }) => name === sortedBy) ?? usable.find(({ isCurrent }) => isCurrent) ?? usable.at(0);
  const values = sorter?.values;
  const rows = useMemo(() => (values ? leaders(values, MOST_ROWS) : []), [values]);
  const columns = useMemo(() => rankings.map(columnOf), [rankings]);
  return (
    <div className={styles.values}>
      <table className={styles.table} aria-label="Final values">
        <thead>
          <tr>
            <th scope="col">{graph.ids.length > MOST_ROWS ? `Top ${MOST_ROWS}` : "Node"}</th>
            {rankings.map((ranking, column) => (
              <th key={column} scope="col" aria-sort={ranking === sorter ? "descending" : undefined}>
                <button type="button" title="Sort by this column" onClick={() => sortBy(ranking.name)}>
                  {ranking.name}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((node) => {
            const [id, label] = [graph.ids[node], labelOf(graph, node)];
            return (
              <tr
                key={id}
                data-lit={id === pointed}
                onMouseEnter={() => point(id)}
                onMouseLeave={() => point()}
                onClick={() => chooseNode(id)}
              >
                <th scope="row" translate="no" title={label}>
                  <NodeDot id={id} /> {nameOf(graph, node, 16)}
                </th>
                {columns.map((cell, column) => (
                  <td key={column}>{cell(node)}</td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
