import { useEffect, useState, type ReactNode } from "react";
import { Button } from "./Button";
import styles from "./JobProgress.module.css";

interface Props {
  /** What is being done, as in "Sweeping d". */
  readonly doing: string;
  readonly job: {
    readonly busy: boolean;
    readonly cancelled?: boolean;
    readonly part?: { readonly done: number };
    readonly cancel: () => void;
    readonly retry: () => void;
  };
}

const UNNOTICED_MS = 300;

/** Floats over the place where a job's answer will appear, if the job takes long enough to notice. */
export function JobProgress({ doing, job }: Props): ReactNode {
  if (job.busy) return <UnderWay doing={doing} job={job} />;
  if (!job.cancelled) return null;
  return (
    <div className={styles.progress}>
      <span>{doing}: cancelled.</span>
      <Button small onClick={job.retry}>
        Start again
      </Button>
    </div>
  );
}

function UnderWay({ doing, job }: Props): ReactNode {
  const [noticed, setNoticed] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setNoticed(true), UNNOTICED_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!noticed) return null;
  return (
    <div className={styles.progress}>
      <span>{doing}…</span>
      <progress aria-label={doing} value={job.part?.done} />
      <Button small onClick={job.cancel}>
        Cancel
      </Button>
    </div>
  );
}
