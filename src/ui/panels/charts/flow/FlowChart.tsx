import { useMemo, type ReactNode } from "react";
import { firstShown, isFlow, unrolled } from "../../../../picture/unrolled/unrolled";
import { usePlayhead } from "../../../../state/playhead/playhead";
import { lastStepOf, type Run } from "../../../../study/history/run";
import { ChartFrame } from "../frame/ChartFrame";
import styles from "./Flow.module.css";
import { FlowDrawing } from "./FlowDrawing";
import { useBands } from "./useBands";
import { describeColumns } from "./words";

const STEPS_SHOWN = { usual: 5, heavy: 3 };
/** Past this many links a step takes a while to sum up, so fewer are shown, and none until the run has ended. */
const HEAVY = 100_000;

/** `name` tells the run from others beside it. */
export function FlowChart({ run, name }: { readonly run: Run; readonly name?: string }): ReactNode {
  const bands = useBands(run);
  const isHeavy = (run.model?.shares.values.length ?? 0) > HEAVY;
  const count = isHeavy ? STEPS_SHOWN.heavy : STEPS_SHOWN.usual;
  const last = usePlayhead(({ limit = Infinity }) => Math.min(limit, lastStepOf(run)));
  const first = usePlayhead(({ position }) => firstShown(Math.floor(position), count, last));
  const columns = useMemo(
    () => (isHeavy && !run.ending ? [] : unrolled(run, bands, first, Math.min(last, first + count - 1))),
    [run, bands, first, last, count, isHeavy],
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
      title={name ? "Where the rank goes" : "Where the rank goes, step by step"}
      run={name}
      description={describeColumns(bands.looks, columns, Boolean(run.ending?.direct))}
      controls={remark && <p className={`note ${styles.remark}`}>{remark}</p>}
    >
      {(size, fontSize) =>
        columns.length > 0 && <FlowDrawing {...{ run, columns, size, fontSize }} looks={bands.looks} />
      }
    </ChartFrame>
  );
}
