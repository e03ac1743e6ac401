import { LayoutGrid, SearchCheck } from "lucide-react";
import { useDeferredValue, type ReactNode } from "react";
import { setComparison, useComparison, type ComparePart } from "../../../../state/comparison/comparison";
import { compareAll } from "../../../../state/document/kept";
import { play, seek, useStep } from "../../../../state/playhead/playhead";
import { useRuns } from "../../../../state/runs/runs";
import { openDialog, setView } from "../../../../state/view/view";
import { RUN_SETS } from "../../../../study/lineup/runSets";
import { Button } from "../../../kit/Button";
import { JobProgress } from "../../../kit/JobProgress";
import { useWaiting } from "../../../kit/waiting";
import styles from "./Compare.module.css";
import { DegreeChart } from "./DegreeChart";
import { Measures } from "./Measures";
import { OrderChart } from "./OrderChart";
import type { Rankings } from "./rankings";
import { RunBars } from "./RunBars";
import { useFinalRankings, useRunsAt } from "./useRankings";

const PARTS: readonly (readonly [ComparePart, string])[] = [
  ["order", "Order and bars"],
  ["measures", "Other measures"],
  ["degree", "Rank and in-degree"],
];

function playSchemes(): void {
  compareAll(RUN_SETS.weights);
  setView({ sideBySide: "always" });
  seek(0);
  play();
}

export function CompareTab(): ReactNode {
  const part = useComparison((comparison) => comparison.part);
  const alone = useRuns(({ runs }) => runs.length === 1);
  return (
    <div className={styles.tab}>
      <div className={styles.parts} role="group" aria-label="What to compare">
        {PARTS.map(([id, label]) => (
          <Button
            key={id}
            small
            kind="quiet"
            aria-pressed={id === part}
            onClick={() => setComparison({ part: id })}
          >
            {label}
          </Button>
        ))}
        <span />
        {alone && (
          <Button
            small
            icon={LayoutGrid}
            title="Play every weighting scheme side by side"
            onClick={playSchemes}
          >
            Play side by side
          </Button>
        )}
        <Button small icon={SearchCheck} aria-haspopup="dialog" onClick={() => openDialog("match")}>
          Match my numbers
        </Button>
      </div>
      <div className={styles.shown}>{part === "degree" ? <DegreeChart /> : <Compared part={part} />}</div>
    </div>
  );
}

function Compared({ part }: { readonly part: ComparePart }): ReactNode {
  const { final, job, alone } = useFinalRankings();
  return (
    <>
      {job.error && <p className="note">{job.error}</p>}
      {final && part === "measures" && <Measures {...final} />}
      {final && part === "order" && !alone && <AtPlayhead {...final} />}
      {final && part === "order" && alone && (
        <>
          <OrderChart {...final} />
          <RunBars {...final} final={final.rankings} title="Final rank under each weighting scheme" />
        </>
      )}
      <JobProgress doing="Ranking under each weighting scheme" job={job} />
    </>
  );
}

function AtPlayhead(final: Rankings): ReactNode {
  const step = useStep();
  const shown = useDeferredValue(step);
  useWaiting(shown !== step);
  const now = useRunsAt(shown);
  return (
    <>
      <OrderChart {...final} />
      <RunBars {...now} final={final.rankings} title="Rank in each run, at this step" />
    </>
  );
}
