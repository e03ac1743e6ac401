import type { ReactNode } from "react";
import { useDoc } from "../../../../state/document/document";
import { HeatMap } from "./HeatMap";
import styles from "./Matrix.module.css";
import { MatrixTable, MOST_NUMBERED_NODES } from "./MatrixTable";
import { SpectrumChart } from "./SpectrumChart";
import { useMatrices, usualSource } from "./useMatrices";

/** G and its eigenvalues alone, for a stop that speaks of them. */
export function FinalMatrix(): ReactNode {
  const { input, result, error } = useMatrices();
  const byRow = useDoc(({ example }) => usualSource(example) === "row");
  const matrix = result?.matrices.at(-1);
  if (!input || !matrix) return <p className="note">{error}</p>;
  const Entries = input.graph.ids.length > MOST_NUMBERED_NODES ? HeatMap : MatrixTable;
  return (
    <div className={styles.final}>
      <Entries graph={input.graph} matrix={matrix} byRow={byRow} />
      <SpectrumChart scene={input} />
    </div>
  );
}
