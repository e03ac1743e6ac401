import type { ReactNode } from "react";
import { counted } from "../../../../graph/words";
import { useDoc } from "../../../../state/document/document";
import { useCurrentRun } from "../../../../state/runs/runs";
import { MOST_MATRIX_NODES, sameRows } from "../../../../study/matrices/matrices";
import { Entries } from "./Entries";
import styles from "./Matrix.module.css";
import { Terms } from "./Terms";
import { useMatrices, usualSource } from "./useMatrices";
import { useProduct } from "./useProduct";

/** One matrix, tied to the graph. If it is the one that a step multiplies by, the product stands beside it. */
export function MatrixAlone({ which }: { readonly which: "A" | "H" | "S" | "G" }): ReactNode {
  const { graph } = useCurrentRun();
  const { input, result: chain, error } = useMatrices();
  const byRow = useDoc(({ example }) => usualSource(example) === "row");
  const product = useProduct(input?.graph === graph ? chain : undefined);
  const [matrix, G] = [which, "G"].map((wanted) => chain?.matrices.find(({ symbol }) => symbol === wanted));
  if (graph.ids.length > MOST_MATRIX_NODES)
    return <p className="note">Matrices are written out for up to {counted(MOST_MATRIX_NODES, "node")}.</p>;
  if (!input || !matrix || !G) return <p className="note">{error}</p>;
  const step = which !== "A" && sameRows(matrix.rows, G.rows) ? product : undefined;
  return (
    <div className={styles.alone}>
      <h3>
        <i translate="no">{matrix.symbol}</i> <span>{matrix.name}</span>
      </h3>
      <Entries graph={input.graph} matrix={matrix} byRow={byRow} product={step} />
      <div className={styles.line}>{step && <Terms graph={graph} rows={matrix.rows} product={step} />}</div>
    </div>
  );
}
