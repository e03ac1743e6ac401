import type { ReactNode } from "react";
import styles from "./Compare.module.css";
import { OrderChart } from "./OrderChart";
import { useRunsNow } from "./useRankings";

/** Under the table of several runs: how their orders differ at the playhead. */
export function OrderNow(): ReactNode {
  return (
    <div className={styles.now}>
      <OrderChart {...useRunsNow()} title="Order at this step" />
    </div>
  );
}
