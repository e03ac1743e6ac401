import clsx from "clsx";
import { useEffect, useMemo, useRef, type ReactNode } from "react";
import { labelOf, type Graph } from "../../../../graph/graph";
import { sameLink } from "../../../../picture/selection";
import { chooseNode } from "../../../../state/document/settings";
import { point, useView } from "../../../../state/view/view";
import type { NamedMatrix } from "../../../../study/matrices/matrices";
import { cssVariables } from "../../../kit/cssVariables";
import { NodeName } from "../../common/nodes/NodeName";
import { useArrows } from "../../common/useArrows";
import styles from "./MatrixTable.module.css";
import { measureAcross, MOST_LETTERS, writerFor } from "./tableLayout";
import type { ShownProduct } from "./useProduct";

export interface MatrixProps {
  readonly graph: Graph;
  readonly matrix: NamedMatrix;
  /** Whether a row, and not a column, holds what one source gives. */
  readonly byRow: boolean;
  readonly product?: ShownProduct;
  /** The entries as exact fractions, to be written in place of the rounded ones. */
  readonly fractions?: readonly (readonly string[])[];
}

/** A vector along an edge of the matrix: the sources' or the targets'. */
interface Margin {
  readonly name: string;
  readonly values: readonly number[];
  readonly ofSources?: boolean;
  /** How many of them are known so far, if not all. */
  readonly filled?: number;
}

function marginsOf({ before, added, after, beforeName, afterName, filled }: ShownProduct): Margin[] {
  return [
    { name: `× ${beforeName}`, values: before, ofSources: true },
    ...(added?.some(Boolean) ? [{ name: "+ jumps", values: added }] : []),
    { name: `→ ${afterName}`, values: after, filled },
  ];
}

/** What each node gives in all, which shows where rank is kept and where it is lost. */
const totalsOf = ({ rows }: NamedMatrix): Margin[] => [
  { name: "total", values: rows.map((row) => row.reduce((a, b) => a + b)), ofSources: true },
];

/** Scrolls `box` alone, and only when `line` is near an edge or past it. */
function centre(box: HTMLElement, line: HTMLElement, side: "left" | "top"): void {
  const extent = side === "left" ? "width" : "height";
  const [outer, inner] = [box.getBoundingClientRect(), line.getBoundingClientRect()];
  const offset = inner[side] + inner[extent] / 2 - (outer[side] + outer[extent] / 2);
  if (Math.abs(offset) > outer[extent] / 2 - 1.5 * inner[extent]) box.scrollBy({ [side]: offset });
}

/** A heat map with numbers. The ranks that it multiplies run along the sources, and the result along the targets. */
export function MatrixTable({ graph, matrix, byRow, product, fractions }: MatrixProps): ReactNode {
  const { ids } = graph;
  const { rows } = matrix;
  const selected = useView(({ selection }) => selection.nodes.at(-1));
  const pointed = useView((view) => view.pointed);
  const { pointedArrow, selectedArrows, pointAtArrow } = useArrows();
  const withRanks = product !== undefined;
  const write = useMemo(() => writerFor(rows, withRanks), [rows, withRanks]);
  const texts = useMemo(() => fractions ?? rows.map((row) => row.map(write)), [fractions, rows, write]);
  const largest = Math.max(...rows.flat()) || 1;
  const nodes = [...ids.keys()];
  const margins = product ? marginsOf(product) : totalsOf(matrix);
  const beside = margins.filter(({ ofSources = false }) => ofSources === byRow);
  const below = margins.filter((margin) => !beside.includes(margin));
  const chosen = product?.active ?? (selected === undefined ? -1 : ids.indexOf(selected));

  const { ems, upright } = measureAcross(
    graph,
    [...texts.flat(), ...below.flatMap(({ values }) => values.map(write))],
    beside.length,
  );

  const room = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const box = room.current;
    const line = box?.querySelector<HTMLElement>(`th[scope=${byRow ? "col" : "row"}][data-node="${chosen}"]`);
    if (box && line) centre(box, line, byRow ? "left" : "top");
  }, [chosen, byRow]);

  const heading = (node: number, scope: "row" | "col"): ReactNode => (
    <th
      key={node}
      scope={scope}
      data-node={node}
      title={labelOf(graph, node)}
      className={clsx(
        ids[node] === (pointed ?? pointedArrow?.[(scope === "row") === byRow ? 0 : 1]) && styles.pointed,
      )}
      onMouseEnter={() => point(ids[node])}
      onClick={() => chooseNode(ids[node])}
    >
      <NodeName graph={graph} node={node} most={MOST_LETTERS} />
    </th>
  );
  const entry = (source: number, target: number): ReactNode => (
    <td
      key={byRow ? target : source}
      className={clsx(
        styles.entry,
        rows[source][target] === 0 ? styles.zero : target === chosen && styles.lit,
        [pointedArrow, ...selectedArrows].some((link) => sameLink(link, [ids[source], ids[target]])) &&
          styles.pointedEntry,
      )}
      style={cssVariables({ heat: rows[source][target] / largest })}
      title={`${labelOf(graph, source)} → ${labelOf(graph, target)}: ${rows[source][target]}`}
      onMouseEnter={() => pointAtArrow([ids[source], ids[target]])}
      onClick={() => chooseNode(ids[target])}
    >
      {texts[source][target]}
    </td>
  );
  const part = (margin: Margin, node: number): ReactNode => (
    <td
      key={`${margin.name[0]} ${node}`}
      className={clsx(
        styles.part,
        margin === beside.at(-1) && styles.last,
        withRanks && (margin.ofSources ? rows[node][chosen] > 0 : node === chosen) && styles.lit,
      )}
      onMouseEnter={() => point(ids[node])}
      onClick={() => chooseNode(ids[node])}
    >
      {node < (margin.filled ?? Infinity) ? write(margin.values[node]) : "?"}
    </td>
  );

  return (
    <div ref={room} className={styles.room} tabIndex={0} role="group" aria-label="The matrix">
      <table
        className={styles.table}
        data-upright={upright}
        style={cssVariables({
          ems,
          columns: ids.length + 1 + beside.length,
          rows: ids.length + 1 + below.length,
        })}
        aria-label={`${matrix.symbol}: ${matrix.name}`}
        onMouseLeave={() => point()}
      >
        <thead>
          <tr>
            <td className={styles.corner}>
              <span>{byRow ? "to →" : "from →"}</span>
              <span>{byRow ? "from ↓" : "to ↓"}</span>
            </td>
            {nodes.map((node) => heading(node, "col"))}
            {beside.map((margin) => (
              <th
                key={margin.name[0]}
                scope="col"
                className={clsx(styles.margin, margin === beside.at(-1) && styles.last)}
              >
                {margin.name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody translate="no">
          {nodes.map((row) => (
            <tr key={row}>
              {heading(row, "row")}
              {nodes.map((column) => (byRow ? entry(row, column) : entry(column, row)))}
              {beside.map((margin) => part(margin, row))}
            </tr>
          ))}
        </tbody>
        <tfoot>
          {below.map((margin) => (
            <tr key={margin.name[0]}>
              <th scope="row" className={styles.margin}>
                {margin.name}
              </th>
              {nodes.map((node) => part(margin, node))}
              {beside.length > 0 && (
                <td colSpan={beside.length} className={clsx(styles.corner, styles.last)} />
              )}
            </tr>
          ))}
        </tfoot>
      </table>
    </div>
  );
}
