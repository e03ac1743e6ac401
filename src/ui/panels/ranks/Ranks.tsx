import { useDeferredValue, useMemo, useState, type ReactNode } from "react";
import { formatCount } from "../../../graph/words";
import { bestFirst } from "../../../rank/order";
import { scaleFactor } from "../../../rank/resolve";
import { useStep } from "../../../state/playhead/playhead";
import { useCurrentRun } from "../../../state/runs/runs";
import { setView, useView } from "../../../state/view/view";
import { isSpoiltAt, nearestStep } from "../../../study/history/run";
import { cssVariables } from "../../kit/cssVariables";
import { useRunViews } from "../runs/useRunViews";
import { columnsOf } from "./columns";
import { PinNotes, PinButton, usePinnedRanks } from "./Pin";
import styles from "./Ranks.module.css";
import { RanksTable } from "./RanksTable";
import { BY_RANK, matching, placesOf, sortedRows } from "./rows";

const SEARCHABLE_FROM = 25;

/** The ranks at the playhead: one run's, with bars and changes, or a column for each of several. */
export function Ranks(): ReactNode {
  const run = useCurrentRun();
  const views = useRunViews();
  const wanted = useStep();
  const hidden = useView((view) => view.numbersHidden);
  const exploring = useView(({ mode }) => mode === "explore");
  const asShares = useView((view) => view.asShares) && views.length > 1;
  const [sort, setSort] = useState(BY_RANK);
  const [search, setSearch] = useState("");
  const { graph } = run;
  const searchable = graph.ids.length >= SEARCHABLE_FROM;
  const query = useDeferredValue(searchable ? search : "");

  const spoilt = isSpoiltAt(run, wanted);
  const step = spoilt ? undefined : nearestStep(run, wanted);
  const before = step && step.index > 0 ? nearestStep(run, step.index - 1) : undefined;
  const pinned = usePinnedRanks(run);
  const factor = scaleFactor(run.settings, graph.ids.length);
  const listed = step !== undefined || views.length > 1;
  const best = useMemo(
    () => (step && !hidden ? bestFirst(step.ranks) : Int32Array.from(listed ? graph.ids.keys() : [])),
    [step, hidden, graph, listed],
  );
  const places = useMemo(() => placesOf(best), [best]);
  const found = useMemo(() => (query.trim() === "" ? undefined : matching(graph, query)), [graph, query]);
  const rows = useMemo(() => {
    const changes = (): Float64Array =>
      Float64Array.from(best, (_, node) =>
        pinned
          ? (step?.ranks[node] ?? 0) * factor - (pinned[node] || 0)
          : (step?.ranks[node] ?? 0) - (before?.ranks[node] ?? 0),
      );
    const sorted = best.length > 0 ? sortedRows(graph, best, changes, sort) : best;
    return found ? sorted.filter((node) => found[node]) : sorted;
  }, [graph, best, step, before, pinned, factor, sort, found]);

  const columns = columnsOf(views, wanted, best, { asShares, hidden });
  const shownStep = Math.max(0, ...columns.map((column) => column.step?.index ?? 0));
  const direct = views.every((view) => view.run.ending?.direct);
  return (
    <div
      className={styles.ranks}
      style={cssVariables({ "least-rows": Math.min(3, Math.max(1, graph.ids.length)) })}
    >
      <div className={styles.head}>
        <h2 className="heading">Ranks{listed && !direct && ` at step ${formatCount(shownStep)}`}</h2>
        {views.length > 1 && (
          <label className="note" title="Show each run as shares of its own total">
            <input
              type="checkbox"
              checked={asShares}
              onChange={({ target }) => setView({ asShares: target.checked })}
            />{" "}
            As shares
          </label>
        )}
        {searchable && (
          <input
            type="search"
            aria-label="Find a node"
            placeholder="Find"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
        )}
        {views.length === 1 && graph.ids.length > 0 && exploring && <PinButton run={run} />}
      </div>
      <RanksTable
        graph={graph}
        rows={rows}
        places={step && !hidden ? places : undefined}
        columns={columns}
        pinned={views.length === 1 ? pinned : undefined}
        sort={sort}
        onSort={setSort}
      />
      {views.length === 1 && <PinNotes run={run} />}
      {rows.length === 0 && (
        <p className={`note ${styles.none}`}>
          {spoilt
            ? "A run that diverges has no ranks. Step back to watch them grow."
            : found
              ? "No node has such a name."
              : "No ranks yet."}
        </p>
      )}
    </div>
  );
}
