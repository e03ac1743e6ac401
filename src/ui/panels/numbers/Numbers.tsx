import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";
import { useRuns } from "../../../state/runs/runs";
import { hasSelection, useView } from "../../../state/view/view";
import { ErrorBoundary } from "../../kit/ErrorBoundary";
import { lazyPart } from "../../kit/lazily";
import { Ranks } from "./ranks/Ranks";
import { Why } from "./why/Why";
import styles from "./Numbers.module.css";

const OrderNow = lazyPart(() => import("../charts/compare/OrderNow"), "OrderNow");
const RankChart = lazyPart(() => import("../charts/convergence/RankChart"), "RankChart");

/** A longer table leaves no room for a chart. */
const MOST_CHARTED = 6;

interface Props extends ComponentProps<typeof Ranks> {
  readonly className?: string;
  /** The table alone, until something is selected. */
  readonly short?: boolean;
  /** Until then, a chart has the room that a short table leaves. */
  readonly charted?: boolean;
  /** Where there is the width, the explanation stands beside the table. */
  readonly beside?: boolean;
}

/** The table, and under it the explanation of whatever is selected. */
export function Numbers({ className, short, charted, beside, ...table }: Props): ReactNode {
  const nodeCount = useRuns(({ graph }) => graph.ids.length);
  const hasNodes = nodeCount > 0;
  const several = useRuns(({ runs }) => runs.length > 1);
  const selected = useView(hasSelection);
  return (
    <section className={clsx("panel", styles.numbers, className)} aria-label="Numbers">
      <div className={styles.parts} data-beside={Boolean(beside)} data-wide-table={several && selected}>
        <ErrorBoundary>
          <Ranks {...table} />
          {hasNodes && (selected || !short) && (several && !selected ? <OrderNow /> : <Why />)}
          {charted && hasNodes && nodeCount <= MOST_CHARTED && !selected && (
            <div className={styles.chart}>
              <RankChart />
            </div>
          )}
        </ErrorBoundary>
      </div>
    </section>
  );
}
