import type { ReactNode } from "react";
import { MATRICES } from "../../../../document/lesson/exhibits";
import type { Stop } from "../../../../document/lesson/lesson";
import { nameOf } from "../../../../picture/names";
import { scaleFactor } from "../../../../rank/resolve";
import { useRuns } from "../../../../state/runs/runs";
import { resultOf } from "../../../../study/history/run";
import { Scroller } from "../../../kit/Scroller";
import { NodeBars } from "../frame/NodeBars";
import { ChangeChart } from "../convergence/ChangeChart";
import { RankChart } from "../convergence/RankChart";
import { Eigenvalues } from "../matrix/Eigenvalues";
import { MatrixAlone } from "../matrix/MatrixAlone";
import { MotifPicker } from "../../settings/MotifPicker";
import { useChartedNodes } from "../../common/nodes/useChartedNodes";
import { useRunViews } from "../../common/runs/useRunViews";
import styles from "./Article.module.css";
import { PrintedTables } from "./PrintedTables";
import { useScene } from "./useScene";

interface Props {
  readonly stop: Stop;
  /** A chart takes the room that a single table leaves. */
  readonly fills?: boolean;
}

/** What a stop speaks of: the source's numbers or, where it prints none, the runs themselves. */
export function Evidence({ stop, fills }: Props): ReactNode {
  return (
    <Scroller subject={stop} className={styles.evidence} label="The numbers of this stop">
      {stop.printed ? <BesidePrinted stop={stop} fills={fills} /> : <Runs stop={stop} />}
    </Scroller>
  );
}

function Runs({ stop: { doc, view } }: { readonly stop: Stop }): ReactNode {
  if (doc.kept.length > 0) return view.tab === "convergence" ? <ChangeChart /> : <FinalRanks />;
  if (view.show?.includes("motifs")) return <MotifPicker />;
  if (view.show?.includes("eigenvalues")) return <Eigenvalues />;
  const which = MATRICES.find((matrix) => view.show?.includes(matrix));
  return which ? <MatrixAlone which={which} /> : <RankChart />;
}

function BesidePrinted({ stop, fills }: Props): ReactNode {
  const scene = useScene(stop);
  const { kept } = stop.doc;
  const columns = scene.checks.result?.filter((table) => table.kind === "ranks") ?? [];
  return (
    <>
      <PrintedTables scene={scene} />
      {kept.length > 0 && kept.length === columns.length && (
        <NodeBars
          title={`The methods at d = ${columns[0].settings.d}`}
          series={kept.map(({ name }, run) => ({ name: name ?? columns[run].label }))}
          groups={columns[0].values.map(({ id }, row) => ({
            id,
            label: id,
            values: columns.map(({ values }) => values[row].computed ?? undefined),
          }))}
        />
      )}
      {fills && kept.length === 0 && scene.checks.result?.length === 1 && (
        <div className={styles.spare}>
          <RankChart />
        </div>
      )}
    </>
  );
}

function FinalRanks(): ReactNode {
  const views = useRunViews();
  const graph = useRuns((runs) => runs.graph);
  const nodes = useChartedNodes(graph).toSorted((a, b) => a.node - b.node);
  if (nodes.length === 0) return null;
  return (
    <NodeBars
      title="Final ranks"
      series={views.map(({ name }) => ({ name }))}
      groups={nodes.map(({ id, node }) => ({
        id,
        label: nameOf(graph, node),
        values: views.map(({ run }) => {
          const ranks = resultOf(run);
          return ranks && ranks[node] * scaleFactor(run.settings, ranks);
        }),
      }))}
    />
  );
}
