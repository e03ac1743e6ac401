import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";
import { useView } from "../../../state/view/view";
import { useRankedScene } from "../common/useRankedScene";
import { Caption } from "./caption/Caption";
import { StepHeading } from "./caption/StepHeading";
import { Graph, useSideBySide } from "./graph/Graph";
import { RunStatus } from "./transport/RunStatus";
import { Transport } from "./transport/Transport";
import { Actions } from "./Actions";
import { Hint } from "./Hint";
import { Picking } from "./Picking";
import styles from "./Stage.module.css";
import { Switches } from "./Switches";
import { Tools } from "./Tools";

interface Props
  extends ComponentProps<typeof Graph>, ComponentProps<typeof StepHeading>, ComponentProps<typeof Transport> {
  readonly className?: string;
  /** The drawing tools: behind a button, or always out. */
  readonly tools?: "folded" | "open";
  /** The view puts the transport and the run's status elsewhere. */
  readonly transport?: "apart";
  /** Shares the graph's row, between the heading and the caption. */
  readonly beside?: ReactNode;
  /** Controls that stay with the transport. */
  readonly children?: ReactNode;
}

/** The graph, with what tells of it, plays it and edits it. Every view has one. */
export function Stage({
  className,
  tools,
  transport,
  beside,
  brief,
  back,
  children,
  ...graph
}: Props): ReactNode {
  const sideBySide = useSideBySide() && !graph.alone;
  const unfolded = useView((view) => view.drawing);
  const drawing = !sideBySide && (tools === "open" || (tools === "folded" && unfolded));
  const { outdated } = useRankedScene();
  return (
    <section
      className={clsx("panel", styles.stage, className)}
      aria-label="Graph and transport"
      data-outdated={outdated}
      data-tools={drawing ? tools : undefined}
    >
      <div className={styles.top}>
        <StepHeading back={back} />
        {tools && !sideBySide && <Actions />}
        {tools === "folded" && <Switches sideBySide={sideBySide} />}
      </div>
      {drawing && <Tools />}
      <div className={styles.middle}>
        <div className={styles.picture}>
          <Graph {...graph} />
          <Picking />
          {tools && !sideBySide && <Hint always={drawing} />}
        </div>
        {beside}
      </div>
      <Caption />
      {transport !== "apart" && (
        <div className={styles.foot}>
          <Transport brief={brief} />
          {children}
          <div className={styles.status}>
            <RunStatus />
          </div>
        </div>
      )}
    </section>
  );
}
