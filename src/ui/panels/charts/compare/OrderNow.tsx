import type { ReactNode } from "react";
import { useStep } from "../../../../state/playhead/playhead";
import styles from "./Compare.module.css";
import { OrderChart } from "./OrderChart";
import { useRunsAt } from "./useRankings";

/** Under the table of several runs: how their orders differ at the playhead. */
export function OrderNow(): ReactNode {
  return (
    <div className={styles.now}>
      <OrderChart {...useRunsAt(useStep())} title="Order at this step" />
    </div>
  );
}
