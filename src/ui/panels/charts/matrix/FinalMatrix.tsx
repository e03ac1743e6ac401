import type { ReactNode } from "react";
import { Eigenvalues } from "./Eigenvalues";
import styles from "./Matrix.module.css";
import { MatrixAlone } from "./MatrixAlone";

/** G and its eigenvalues, for a stop that speaks of both. */
export function FinalMatrix(): ReactNode {
  return (
    <div className={styles.final}>
      <MatrixAlone which="G" />
      <Eigenvalues />
    </div>
  );
}
