import clsx from "clsx";
import { useState, type ReactNode } from "react";
import type { Exhibit } from "../../../document/lesson/exhibits";
import type { Stop } from "../../../document/lesson/lesson";
import { TAB_IDS } from "../../../state/view/view";
import { ErrorBoundary } from "../../kit/ErrorBoundary";
import { lazyPart } from "../../kit/lazily";
import { Segments } from "../../kit/Segments";
import { ChartTab } from "../charts/ChartTab";
import { Awaited } from "../common/Awaited";
import { MotifPicker } from "../settings/MotifPicker";
import { RunStatus } from "../stage/transport/RunStatus";
import { Transport } from "../stage/transport/Transport";
import styles from "./Shown.module.css";

const Evidence = lazyPart(() => import("../charts/article/Evidence"), "Evidence");
const MatrixAlone = lazyPart(() => import("../charts/matrix/MatrixAlone"), "MatrixAlone");
const Eigenvalues = lazyPart(() => import("../charts/matrix/Eigenvalues"), "Eigenvalues");

const NAMES: Record<Exhibit, string> = {
  printed: "Printed and live numbers",
  chart: "Chart",
  A: "Adjacency matrix",
  H: "Matrix H",
  S: "Matrix S",
  G: "Matrix G",
  eigenvalues: "Eigenvalues",
  motifs: "Motifs",
};

interface Props {
  readonly stop: Stop;
  readonly exhibit: Exhibit;
  readonly tab?: string;
  readonly className?: string;
}

function contentOf({ stop, exhibit, tab }: Props): ReactNode {
  if (exhibit === "printed") return <Evidence stop={stop} />;
  if (exhibit === "chart") return <ChartTab tab={TAB_IDS.find((id) => id === tab) ?? "convergence"} />;
  if (exhibit === "motifs") return <MotifPicker />;
  return exhibit === "eigenvalues" ? <Eigenvalues /> : <MatrixAlone which={exhibit} />;
}

export function ExhibitPanel(props: Props): ReactNode {
  const { exhibit, className } = props;
  return (
    <Awaited
      as="section"
      className={clsx(styles.exhibit, className)}
      data-exhibit={exhibit}
      aria-label={NAMES[exhibit]}
    >
      <ErrorBoundary>{contentOf(props)}</ErrorBoundary>
    </Awaited>
  );
}

interface SwitchProps extends Omit<Props, "exhibit"> {
  readonly exhibits: readonly Exhibit[];
  readonly stage: ReactNode;
  /** Controls that stay with the transport. */
  readonly children?: ReactNode;
}

/** Where there is room for one picture only, what the stop speaks of comes first, and the graph is a press away. */
export function ExhibitSwitch({ exhibits, stage, className, children, ...shown }: SwitchProps): ReactNode {
  // What appears once a question is answered does not take the place of the graph, which is playing that answer.
  const [picked, setPicked] = useState<Exhibit | "graph">(exhibits.at(0) ?? "graph");
  const exhibit =
    picked === "graph" ? undefined : (exhibits.find((each) => each === picked) ?? exhibits.at(0));
  return (
    <div className={clsx(styles.switch, className)}>
      {exhibits.length > 0 && (
        <Segments<Exhibit | "graph">
          label="What is shown"
          options={[["graph", "Graph"], ...exhibits.map((each) => [each, NAMES[each]] as const)]}
          value={exhibit ?? "graph"}
          onChange={setPicked}
        />
      )}
      {exhibit ? (
        <div className={`panel ${styles.alone}`}>
          <ExhibitPanel key={exhibit} exhibit={exhibit} {...shown} />
          <div className={styles.controls}>
            <Transport brief />
            {children}
            <RunStatus />
          </div>
        </div>
      ) : (
        stage
      )}
    </div>
  );
}
