import { useMemo, type ReactNode } from "react";
import { inAgreement } from "../../../../picture/contrast";
import { useAfterPaint } from "../../../kit/useAfterPaint";
import { useChartedViews } from "../../common/runs/useShownRuns";
import styles from "./Flow.module.css";
import { FlowChart } from "./FlowChart";

/** A chart for each run. Runs that agree share one. */
export function FlowTab(): ReactNode {
  const views = useAfterPaint(useChartedViews());
  const groups = useMemo(() => inAgreement(views), [views]);
  return (
    <div className={styles.runs}>
      {groups.map((group, place) => (
        <FlowChart
          key={place}
          run={group[0].run}
          name={views.length > 1 ? group.map(({ name }) => name).join(" = ") : undefined}
        />
      ))}
    </div>
  );
}
