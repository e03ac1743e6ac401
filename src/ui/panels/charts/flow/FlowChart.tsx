import { useMemo, type ReactNode } from "react";
import { firstShown, isFlow, unrolled } from "../../../../picture/unrolled/unrolled";
import { usePlayhead } from "../../../../state/playhead/playhead";
import { lastStepOf, type Run } from "../../../../study/history/run";
import { ChartFrame } from "../frame/ChartFrame";
import styles from "./Flow.module.css";
import { FlowDrawing } from "./FlowDrawing";
import { useBands } from "./useBands";
import { describeColumns } from "./words";

const STEPS_SHOWN = 5;

/** `name` tells the run from others beside it. */
export function FlowChart({ run, name }: { readonly run: Run; readonly name?: string }): ReactNode {
  const bands = useBands(run.graph);
  const last = usePlayhead(({ limit = Infinity }) => Math.min(limit, lastStepOf(run)));
  const first = usePlayhead(({ position }) => firstShown(Math.floor(position), STEPS_SHOWN, last));
  const columns = useMemo(
    () => unrolled(run, bands, first, Math.min(last, first + STEPS_SHOWN - 1)),
    [run, bands, first, last],
  );
  if (run.problem || (run.ending && columns.length === 0 && run.ending.direct))
    return (
      <p className="note">
        {[name, run.problem ?? "It diverges, so no rank flows."].filter(Boolean).join(": ")}
      </p>
    );

  const jumps = columns.some(({ onward }) => onward?.transfers.some(({ from }) => from === "pool"));
  const remark = isFlow(run) ? jumps && "grey: jumps" : "no ribbons: this solver is not a flow";
  return (
    <ChartFrame
      title={`Where the rank goes${name ? `: ${name}` : ", step by step"}`}
      description={describeColumns(bands.looks, columns, Boolean(run.ending?.direct))}
      controls={remark && <p className={`note ${styles.remark}`}>{remark}</p>}
    >
      {(size, fontSize) =>
        columns.length > 0 && <FlowDrawing {...{ run, columns, size, fontSize }} looks={bands.looks} />
      }
    </ChartFrame>
  );
}
