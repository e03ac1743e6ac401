import clsx from "clsx";
import type { ReactNode } from "react";
import { useRuns } from "../../../state/runs/runs";
import { useView } from "../../../state/view/view";
import { Phases } from "../caption/Phases";
import { GraphCanvas } from "../graph/GraphCanvas";
import { SideBySide } from "../graph/SideBySide";
import { RunStatus } from "../transport/RunStatus";
import { Transport } from "../transport/Transport";
import { Actions } from "./Actions";
import styles from "./Stage.module.css";
import { Tools } from "./Tools";

export function useSideBySide(): boolean {
  const several = useRuns(({ runs }) => runs.length > 1);
  // Enlarged charts leave room for one graph only.
  return (
    useView(
      ({ sideBySide, chartsEnlarged, mode }) => sideBySide && !(chartsEnlarged && mode === "explore"),
    ) && several
  );
}

/** The graph, with what plays and edits it. */
export function Stage({ className }: { readonly className?: string }): ReactNode {
  const sideBySide = useSideBySide();
  return (
    <section className={clsx("panel", styles.stage, className)} aria-label="Graph and transport">
      <div className={styles.top}>
        <Phases />
        <Actions sideBySide={sideBySide} />
      </div>
      <div className={styles.middle}>
        {!sideBySide && <Tools />}
        {sideBySide ? <SideBySide /> : <GraphCanvas />}
      </div>
      <div className={styles.status}>
        <RunStatus />
      </div>
      <Transport />
    </section>
  );
}
