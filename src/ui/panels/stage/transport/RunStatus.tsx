import clsx from "clsx";
import type { ReactNode } from "react";
import { usePlayhead, useStep } from "../../../../state/playhead/playhead";
import { cancelRuns, isComputing, useCurrentRun, useRuns } from "../../../../state/runs/runs";
import { Button } from "../../../kit/Button";
import { currentNameIn, useRunViews } from "../../common/runs/useRunViews";
import styles from "./RunStatus.module.css";
import { statusOf } from "./status";

export function RunStatus(): ReactNode {
  const step = useStep();
  const { tone, lead, rest, midway } = statusOf(useCurrentRun(), step);
  const name = currentNameIn(useRunViews());
  const stale = useRuns((runs) => runs.stale);
  const computing = useRuns(isComputing);
  const playing = usePlayhead((playhead) => playhead.playing);
  return (
    <div className={styles.line}>
      {/* Silent during play, when it changes at every step. */}
      <p
        role="status"
        aria-label="Run status"
        aria-live={playing ? "off" : "polite"}
        aria-busy={computing}
        className={clsx(styles.status, stale && styles.stale)}
      >
        {stale && <span className="spoken">Ranking… </span>}
        <strong className={midway ? "spoken" : styles[tone]}>{lead}</strong>{" "}
        <span className={clsx(midway && styles.sentence, midway && step === 0 && styles.start)}>
          {!(name && tone === "good") && rest}
        </span>{" "}
        {name && <bdi>({name})</bdi>}
      </p>
      {computing && (
        <Button small className={styles.cancel} onClick={cancelRuns}>
          Cancel
        </Button>
      )}
    </div>
  );
}
