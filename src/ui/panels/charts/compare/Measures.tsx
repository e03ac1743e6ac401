import { useMemo, type ReactNode } from "react";
import { setMeasure } from "../../../../state/comparison/comparison";
import { MEASURES } from "../../../../study/measures";
import { JobProgress } from "../../../kit/JobProgress";
import { AgreementTable } from "./AgreementTable";
import { MeasurePicker } from "./MeasurePicker";
import styles from "./Measures.module.css";
import type { Rankings } from "./rankings";
import { useMeasures } from "./useMeasures";
import { ValuesTable } from "./ValuesTable";

/** The runs' final ranks beside other measures, and how well they all agree. */
export function Measures({ graph, rankings: runs }: Rankings): ReactNode {
  const { measures, pending, job } = useMeasures(graph);
  const rankings = useMemo(() => [...runs, ...measures], [runs, measures]);
  return (
    <div className={styles.measures}>
      <MeasurePicker />
      {job.error && <p className="trouble">{job.error}</p>}
      <div className={styles.tables}>
        <ValuesTable graph={graph} rankings={rankings} />
        <AgreementTable graph={graph} rankings={rankings} />
      </div>
      {pending && (
        <JobProgress
          doing={MEASURES[pending].label}
          job={{ ...job, cancel: () => setMeasure(pending, false) }}
        />
      )}
    </div>
  );
}
