import clsx from "clsx";
import type { ReactNode } from "react";
import { useView } from "../../../state/view/view";
import { StepHeading } from "../caption/StepHeading";
import { Graph, useSideBySide } from "../graph/Graph";
import { RunStatus } from "../transport/RunStatus";
import { Transport } from "../transport/Transport";
import { Actions } from "./Actions";
import styles from "./Stage.module.css";
import { Tools } from "./Tools";

/** The graph, with what plays and edits it. */
export function Stage({ className }: { readonly className?: string }): ReactNode {
  // Enlarged charts leave room for one graph only.
  const alone = useView((view) => view.chartsEnlarged);
  const sideBySide = useSideBySide() && !alone;
  return (
    <section className={clsx("panel", styles.stage, className)} aria-label="Graph and transport">
      <div className={styles.top}>
        <StepHeading />
        <Actions sideBySide={sideBySide} />
      </div>
      <div className={styles.middle}>
        {!sideBySide && <Tools />}
        <Graph editable alone={alone} />
      </div>
      <div className={styles.status}>
        <RunStatus />
      </div>
      <Transport />
    </section>
  );
}
