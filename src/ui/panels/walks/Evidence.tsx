import type { ReactNode } from "react";
import type { Stop } from "../../../document/lesson/lesson";
import { scaleFactor } from "../../../rank/resolve";
import { useRuns } from "../../../state/runs/runs";
import { resultOf } from "../../../study/history/run";
import { ChangeChart } from "../convergence/ChangeChart";
import { RankChart } from "../convergence/RankChart";
import { FinalMatrix } from "../matrix/FinalMatrix";
import { useChartedNodes } from "../nodes/useChartedNodes";
import { useRunViews } from "../runs/useRunViews";
import styles from "./Article.module.css";
import { MethodsChart, MOST_METHODS } from "./MethodsChart";
import { PrintedTables } from "./PrintedTables";
import type { Scene } from "./useScene";

/** What a stop speaks of: the source's numbers or, where it prints none, the runs themselves. */
export function Evidence({ stop, scene }: { readonly stop: Stop; readonly scene: Scene }): ReactNode {
  if (!stop.printed) {
    if (stop.runs) return stop.tab === "convergence" ? <ChangeChart /> : <FinalRanks />;
    return stop.tab === "matrix" ? <FinalMatrix /> : <RankChart />;
  }
  const columns = scene.checks.result?.filter((table) => table.kind === "ranks") ?? [];
  return (
    <>
      <PrintedTables scene={scene} />
      {stop.runs?.length === columns.length && (
        <MethodsChart
          title={`The methods at d = ${columns[0].settings.d}`}
          names={stop.runs.map(({ name }, run) => name ?? columns[run].label)}
          groups={columns[0].values.map(({ id }, row) => ({
            id,
            values: columns.map(({ values }) => values[row].computed ?? 0),
          }))}
        />
      )}
      {!stop.runs && scene.checks.result?.length === 1 && (
        <div className={styles.spare}>
          <RankChart />
        </div>
      )}
    </>
  );
}

function FinalRanks(): ReactNode {
  const views = useRunViews().slice(0, MOST_METHODS);
  const graph = useRuns((runs) => runs.graph);
  const nodes = useChartedNodes(graph).toSorted((a, b) => a.node - b.node);
  if (nodes.length === 0) return null;
  return (
    <MethodsChart
      title="Final ranks"
      names={views.map(({ name }) => name)}
      groups={nodes.map(({ id, node }) => ({
        id,
        values: views.map(
          ({ run }) => (resultOf(run)?.[node] ?? 0) * scaleFactor(run.settings, graph.ids.length),
        ),
      }))}
    />
  );
}
