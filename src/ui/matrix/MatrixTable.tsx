import clsx from "clsx";
import { useMemo, type ReactNode } from "react";
import { labelOf, type Graph } from "../../graph/graph";
import { formatShare } from "../../rank/formatShare";
import type { NamedMatrix } from "../../rank/study/matrices";
import { chooseNode } from "../../state/settings";
import { point, sameLink, useView } from "../../state/view";
import { cssVariables } from "../kit/cssVariables";
import { NodeDot } from "../kit/NodeDot";
import { shortName } from "../names";
import { formatRank } from "../numbers";
import styles from "./Matrix.module.css";
import type { ShownProduct } from "./useProduct";

export interface MatrixProps {
  readonly graph: Graph;
  readonly matrix: NamedMatrix;
  /** Whether a row, and not a column, holds what one source gives. */
  readonly byRow: boolean;
}

/** A vector along an edge of the matrix: the sources' or the targets'. */
interface Margin {
  readonly name: string;
  readonly values: readonly number[];
  readonly ofSources?: boolean;
}

function marginsOf({ before, added, after, beforeName, afterName }: ShownProduct): Margin[] {
  return [
    { name: `× ${beforeName}`, values: before, ofSources: true },
    ...(added?.some(Boolean) ? [{ name: "+ jumps", values: added }] : []),
    { name: `→ ${afterName}`, values: after },
  ];
}

/** A heat map with numbers. The ranks that it multiplies run along the sources, and the result along the targets. */
export function MatrixTable({
  graph,
  matrix,
  byRow,
  product,
}: MatrixProps & { readonly product?: ShownProduct }): ReactNode {
  const { ids } = graph;
  const { rows } = matrix;
  const selected = useView(({ selection }) => selection.nodes.at(-1));
  const pointed = useView((view) => view.pointed);
  const pointedLink = useView((view) => view.pointedLink);
  const texts = useMemo(() => rows.map((row) => row.map(formatShare)), [rows]);
  const largest = Math.max(...rows.flat()) || 1;
  const nodes = [...ids.keys()];
  const margins = product ? marginsOf(product) : [];
  const beside = margins.filter(({ ofSources = false }) => ofSources === byRow);
  const below = margins.filter((margin) => !beside.includes(margin));
  const chosen = selected === undefined ? -1 : ids.indexOf(selected);

  const heading = (node: number, scope: "row" | "col"): ReactNode => (
    <th
      key={node}
      scope={scope}
      title={labelOf(graph, node)}
      className={clsx(
        ids[node] === (pointed ?? pointedLink?.[(scope === "row") === byRow ? 0 : 1]) && styles.pointed,
      )}
      onMouseEnter={() => point(ids[node])}
      onClick={() => chooseNode(ids[node])}
    >
      <NodeDot id={ids[node]} /> {shortName(labelOf(graph, node), scope === "row" ? 14 : 8)}
    </th>
  );
  const entry = (source: number, target: number): ReactNode => (
    <td
      key={byRow ? target : source}
      className={clsx(
        styles.entry,
        rows[source][target] === 0 ? styles.zero : target === chosen && styles.lit,
        sameLink(pointedLink, [ids[source], ids[target]]) && styles.pointedEntry,
      )}
      style={cssVariables({ heat: rows[source][target] / largest })}
      title={`${labelOf(graph, source)} → ${labelOf(graph, target)}: ${rows[source][target]}`}
      onMouseEnter={() => point(undefined, [ids[source], ids[target]])}
      onClick={() => chooseNode(ids[target])}
    >
      {texts[source][target]}
    </td>
  );
  const part = ({ name, values, ofSources }: Margin, node: number): ReactNode => (
    <td
      key={`${name[0]} ${node}`}
      className={clsx(styles.part, (ofSources ? rows[node][chosen] > 0 : node === chosen) && styles.lit)}
      onMouseEnter={() => point(ids[node])}
      onClick={() => chooseNode(ids[node])}
    >
      {formatRank(values[node])}
    </td>
  );

  return (
    <div className={styles.room} tabIndex={0} role="group" aria-label="The matrix">
      <table
        className={styles.table}
        aria-label={`${matrix.symbol}: ${matrix.name}`}
        onMouseLeave={() => point()}
      >
        <thead>
          <tr>
            <td className={styles.corner}>{byRow ? "from ↓ to →" : "to ↓ from →"}</td>
            {nodes.map((node) => heading(node, "col"))}
            {beside.map(({ name }) => (
              <th key={name[0]} scope="col" className={styles.margin}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {nodes.map((row) => (
            <tr key={row}>
              {heading(row, "row")}
              {nodes.map((column) => (byRow ? entry(row, column) : entry(column, row)))}
              {beside.map((margin) => part(margin, row))}
            </tr>
          ))}
          {below.map((margin) => (
            <tr key={margin.name[0]}>
              <th scope="row" className={styles.margin}>
                {margin.name}
              </th>
              {nodes.map((node) => part(margin, node))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
