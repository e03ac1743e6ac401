import type { ReactNode } from "react";
import { nodeOf, type Graph } from "../../../../graph/graph";
import { counted } from "../../../../graph/words";
import { formatRank } from "../../../../picture/numbers";
import { useView } from "../../../../state/view/view";
import type { MatrixRows } from "../../../../study/matrices/matrices";
import { NodeName } from "../../common/nodes/NodeName";
import styles from "./Matrix.module.css";
import { writeEntry } from "./tableLayout";
import type { ShownProduct } from "./useProduct";

const MOST_TERMS = 8;

interface Props {
  readonly graph: Graph;
  readonly rows: MatrixRows;
  readonly product: ShownProduct;
}

/** The line of the product that is being worked, or else the selected node's, written out. */
export function Terms({ graph, rows, product }: Props): ReactNode {
  const id = useView(({ selection }) => selection.nodes.at(-1));
  const target = product.active ?? (id === undefined ? -1 : nodeOf(graph, id));
  const { before, added, divisor, after } = product;
  if (target < 0) return null;

  const valueOf = (source: number): number => rows[source][target] * before[source];
  const sources = [...rows.keys()].filter((source) => valueOf(source) !== 0);
  if (sources.length > MOST_TERMS) sources.sort((a, b) => valueOf(b) - valueOf(a));
  const rest = sources.splice(MOST_TERMS);
  const terms = sources.map((source) => `${writeEntry(rows[source][target])}×${formatRank(before[source])}`);
  if (rest.length > 0) {
    const restTotal = rest.reduce((sum, source) => sum + valueOf(source), 0);
    terms.push(`${formatRank(restTotal)} from ${counted(rest.length, "other")}`);
  }
  if (added?.[target]) terms.push(`${formatRank(added[target])} by jumps`);
  const sum = terms.join(" + ") || "0";
  return (
    <p className={`figures ${styles.terms}`} translate="no">
      <NodeName graph={graph} node={target} /> ={" "}
      {divisor === undefined ? sum : `(${sum}) ÷ ${formatRank(divisor)}`} ={" "}
      <b>{target < product.filled ? formatRank(after[target]) : "?"}</b>
    </p>
  );
}
