import clsx from "clsx";
import { Eye } from "lucide-react";
import { useDeferredValue, useState, type ReactNode } from "react";
import { formatCount } from "../../../../graph/words";
import { nextStep, useStep } from "../../../../state/playhead/playhead";
import { setView, useView } from "../../../../state/view/view";
import { isSpoiltAt, lastStepOf } from "../../../../study/history/run";
import { Button } from "../../../kit/Button";
import { cssVariables } from "../../../kit/cssVariables";
import { useOccasion } from "../../common/useOccasion";
import { useStepShown } from "../../common/useStepShown";
import { currentOf } from "../../common/runs/useRunViews";
import { useDrawnRun, useDrawnViews } from "../../common/runs/useShownRuns";
import { columnsOf, predictionColumns, type StepFor } from "../../common/runs/columns";
import { ColumnChoice, useDetail } from "./Detail";
import { PinNotes, UnpinButton, usePinnedRanks } from "./Pin";
import styles from "./Ranks.module.css";
import { RanksTable } from "./RanksTable";
import { BY_RANK } from "./rows";
import { useRows } from "./useRows";

interface Props {
  /** Names, bars and ranks, with no changes and no choices. */
  readonly brief?: boolean;
  /** Turned by a button instead of scrolled, where the wheel and the finger belong to a host page. It fills its cell. */
  readonly paged?: boolean;
  /** The blackboard: this step beside an empty column for the next, in node order, which gives nothing away. */
  readonly predict?: boolean;
}

const SEARCHABLE_FROM = 25;

/** The ranks at the playhead: one run's, with bars and changes, or a column for each of several. */
export function Ranks({ brief, paged, predict }: Props): ReactNode {
  const run = useDrawnRun();
  const views = useDrawnViews();
  const wanted = useStep();
  const stepShown = useStepShown();
  const stepFor: StepFor = (each) => (isSpoiltAt(each, wanted) ? undefined : stepShown(each));
  const occasion = useOccasion(run);
  const hidden = useView((view) => view.numbersHidden) || Boolean(predict);
  const several = views.length > 1 && !predict;
  const asShares = useView((view) => view.asShares) && several;
  const [sort, setSort] = useState(BY_RANK);
  const [search, setSearch] = useState("");
  const { graph, groups } = run;
  const detail = useDetail(run);
  const searchable = graph.ids.length >= SEARCHABLE_FROM && !brief;
  const query = useDeferredValue(searchable ? search.trim() : "");
  const pinned = usePinnedRanks(run);
  const withPin = !several && !brief && !predict && !groups;
  const { best, placeOf, rows } = useRows(run, stepFor(run), {
    hidden,
    several,
    sort,
    query,
    pinned: groups ? undefined : pinned,
  });

  const step = Math.min(wanted, lastStepOf(run));
  const view = currentOf(views);
  const columns = predict
    ? predictionColumns(view, step, occasion.step === step ? occasion.turn : 0)
    : columnsOf(views, stepFor, { asShares, hidden });
  const shownStep = Math.max(0, ...columns.map((column) => column.step?.index ?? 0));
  const hasSteps = best.length > 0 && !views.every((each) => each.run.ending?.direct);
  return (
    <div
      className={clsx(styles.ranks, paged && styles.paged)}
      style={cssVariables({ "least-rows": Math.min(3, Math.max(1, graph.ids.length)) })}
    >
      <div className={styles.head}>
        {predict ? (
          <Question step={step} open={step < lastStepOf(run)} />
        ) : (
          <h2 className="heading">
            {groups ? "Groups" : "Ranks"}
            {hasSteps && <span className="spoken">{` at step ${formatCount(shownStep)}`}</span>}
          </h2>
        )}
        {several && !brief && <AsShares checked={asShares} />}
        {withPin && <ColumnChoice graph={graph} />}
        {searchable && (
          <input
            type="search"
            aria-label="Find a node"
            placeholder="Find"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
        )}
        {withPin && pinned && <UnpinButton />}
      </div>
      {predict && views.length > 1 && <p className={`note clipped ${styles.none}`}>{view.name}</p>}
      <RanksTable
        {...{ graph, groups, rows, placeOf, columns, sort, brief, paged }}
        detail={several || brief || predict ? undefined : detail}
        pinned={withPin ? pinned : undefined}
        onSort={setSort}
      />
      {withPin && <PinNotes run={run} />}
      {rows.length === 0 && (
        <p className={`note ${styles.none}`}>
          {isSpoiltAt(run, wanted)
            ? "A run that diverges has no ranks. Step back to watch them grow."
            : query
              ? "No node has such a name."
              : "No ranks yet."}
        </p>
      )}
    </div>
  );
}

function Question({ step, open }: { readonly step: number; readonly open: boolean }): ReactNode {
  return (
    <>
      <h2 className={styles.question}>
        {open ? `What will step ${formatCount(step + 1)} be?` : "No step is left to predict"}
      </h2>
      <Button kind="primary" small icon={Eye} disabled={!open} onClick={nextStep}>
        Reveal
      </Button>
    </>
  );
}

function AsShares({ checked }: { readonly checked: boolean }): ReactNode {
  return (
    <label className="note" title="Show each run as shares of its own total">
      <input
        type="checkbox"
        checked={checked}
        onChange={({ target }) => setView({ asShares: target.checked })}
      />{" "}
      As shares
    </label>
  );
}
