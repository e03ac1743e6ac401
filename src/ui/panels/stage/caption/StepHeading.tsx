import { ChevronLeft, ChevronRight, Repeat } from "lucide-react";
import type { ReactNode } from "react";
import { formatCount } from "../../../../graph/words";
import { nameOf } from "../../../../picture/names";
import { amountsAt, hasExtraStep } from "../../../../picture/step/amounts";
import { mannerOf, PHASE_LABELS, phasesOf } from "../../../../picture/step/phases";
import { nextPhase, playExtraStep, previousPhase } from "../../../../state/playhead/phases";
import { isHeld, usePlayhead } from "../../../../state/playhead/playhead";
import { useDrawn } from "../../../../state/runs/drawn";
import { figureNow } from "../../../../state/runs/figures";
import { lastStep, useRuns } from "../../../../state/runs/runs";
import { useView } from "../../../../state/view/view";
import type { Run } from "../../../../study/history/run";
import { Button } from "../../../kit/Button";
import styles from "./StepHeading.module.css";
import { Total } from "./Total";
import { useDrawnRun, useDrawnViews } from "../../common/runs/useShownRuns";
import { useOccasion } from "../../common/useOccasion";
import { WhereTheRankIs } from "./WhereTheRankIs";

/** "Step 1 → 2", its phases with the present one lit, and the total. `back` adds a button for the phase before. */
export function StepHeading({ back = false }: { readonly back?: boolean }): ReactNode {
  const current = useDrawnRun();
  const runs = useDrawnViews().map((view) => view.run);
  const last = useRuns(lastStep);
  // The longest run is the last to have something to show.
  const run = runs.find((each) => each.steps.at(-1)?.index === last) ?? current;
  const several = runs.length > 1;
  const offersExtraStep = runs.some(hasExtraStep);
  const atEnd = usePlayhead((playhead) => playhead.atEnd);
  const held = usePlayhead(isHeld);
  const hidden = useView((view) => view.numbersHidden);
  const { step, moving, phase, turn, extraStep } = useOccasion(run);
  const phases = phasesOf(run);
  // The one that keeps its word where there is room for only one.
  const named = phases.find((name) => name === phase) ?? phases[0];
  const { solver } = run.settings;
  if (run.steps.length === 0) return <div className={styles.heading} />;

  const title =
    extraStep && moving
      ? "One more step"
      : solver === "algebraic"
        ? "The limit"
        : `Step ${formatCount(step)}${moving ? ` → ${formatCount(step + 1)}` : ""}`;
  return (
    <div className={styles.heading}>
      <h2 className="figures">
        {title}
        {!moving && solver !== "algebraic" && (
          <span className={styles.last}>{` of ${formatCount(last)}`}</span>
        )}
      </h2>
      {back && (
        <Button icon={ChevronLeft} label="Previous phase" kind="quiet" small onClick={previousPhase} />
      )}
      {atEnd && offersExtraStep && !extraStep ? (
        <Button icon={Repeat} kind="quiet" small onClick={playExtraStep}>
          Show one more step
        </Button>
      ) : (
        <>
          {phases.length > 0 && (
            <ol className={styles.phases} aria-label="Phases of a step">
              {phases.map((name) => (
                <li key={name} aria-current={name === phase} data-named={name === named}>
                  <span>{PHASE_LABELS[name]}</span>
                </li>
              ))}
            </ol>
          )}
          {solver === "surfer" && <p className={styles.remark}>● follows a link &ensp; ○ jumps</p>}
          {mannerOf(run) === "turns" && (
            <p className={styles.remark}>
              {turn === undefined ? "One page at a time" : `Refilling ${nameOf(run.graph, turn, 12)}`}
            </p>
          )}
          {(back || mannerOf(run) !== "ease") && (
            <Button
              icon={ChevronRight}
              label="Next phase"
              kind="quiet"
              small
              disabled={atEnd || held}
              onClick={nextPhase}
            />
          )}
        </>
      )}
      {!several && !hidden && <Total run={current} className={styles.total} />}
      {!hidden && <Paused run={current} />}
    </div>
  );
}

function Paused({ run }: { readonly run: Run }): ReactNode {
  const position = usePlayhead((playhead) =>
    playhead.playing || playhead.goal !== undefined ? 0 : playhead.position,
  );
  const selected = useView(({ selection }) => selection.nodes.at(-1));
  useDrawn(({ nodes }) => nodes);
  if (position % 1 === 0) return null;
  const figure = figureNow(run);
  const drawn = figure.nodes.map(({ node }) => node);
  const moment = amountsAt(
    run,
    { position, secondsPerStep: Infinity },
    drawn,
    figure.nodes.find(({ id }) => id === selected)?.node,
  );
  return moment.after && <WhereTheRankIs figure={figure} moment={moment} />;
}
