// The runs, derived from the document by the worker.
import { create } from "zustand";
import { messageOf } from "../../graph/errors";
import { EMPTY_GRAPH, type Graph } from "../../graph/graph";
import { sameSettings } from "../../rank/resolve";
import { DEFAULTS } from "../../rank/settings";
import { emptyRun, isFinished, lastStepOf, withNews, type Run } from "../../study/history/run";
import { wasCancelled } from "../../worker/ask";
import { ask } from "../ports";
import { useDocState } from "../document/document";
import { useView } from "../view/view";
import { lineupOf, type Lineup } from "./lineup";

/** The graph and its runs change together, so that what is on screen always belongs together. */
export interface Runs extends Lineup {
  readonly docId: string;
  readonly graph: Graph;
  /** One for each of the entries. */
  readonly runs: readonly Run[];
  /** The document has changed, and its first steps have not come back yet. */
  readonly stale: boolean;
}

export const useRuns = create<Runs>(() => ({
  docId: "",
  graph: EMPTY_GRAPH,
  entries: [{ settings: DEFAULTS }],
  current: 0,
  runs: [emptyRun(EMPTY_GRAPH, DEFAULTS)],
  stale: false,
}));

export const currentRun = ({ runs, current }: Runs = useRuns.getState()): Run => runs[current];

export const useCurrentRun = (): Run => useRuns(currentRun);

/** The last step of the longest run. */
export const lastStep = ({ runs }: Runs = useRuns.getState()): number => Math.max(...runs.map(lastStepOf));

export const isComputing = ({ graph, runs, stale }: Runs = useRuns.getState()): boolean =>
  stale || (graph.ids.length > 0 && !runs.every(isFinished));

let ranked = false;

/** Whether anything has been worked out since the page opened. */
export const hasEverRanked = (runs: Runs): boolean =>
  (ranked ||= runs.docId !== "" && (!isComputing(runs) || runs.runs.some(({ steps }) => steps.length > 0)));

let computing = new AbortController();

function recompute(): void {
  computing.abort();
  computing = new AbortController();
  const { doc, id: docId } = useDocState.getState();
  const { graph } = doc;
  const lineup = lineupOf(doc, useView.getState().editedRun);
  const before = useRuns.getState();
  const reusable = before.runs.filter((run) => run.graph === graph && run.ending);
  const runs = lineup.entries.map(
    ({ settings }) =>
      reusable.find((run) => sameSettings(run.settings, settings)) ?? emptyRun(graph, settings),
  );
  const due = graph.ids.length > 0 ? [...runs.keys()].filter((place) => !runs[place].ending) : [];
  const show = (): void => useRuns.setState({ ...lineup, docId, graph, runs: [...runs], stale: false });

  if (due.length === 0 || docId !== before.docId) show();
  else useRuns.setState({ stale: true });
  if (due.length === 0) return;

  ask(
    "streamRuns",
    { graph, runs: due.map((place) => runs[place].settings) },
    {
      signal: computing.signal,
      onPart(batch) {
        due.forEach((place, index) => (runs[place] = withNews(runs[place], batch[index])));
        show();
      },
    },
  ).catch((error: unknown) => {
    if (wasCancelled(error) && error !== STOPPED) return;
    for (const place of due)
      if (!isFinished(runs[place])) runs[place] = { ...runs[place], problem: messageOf(error) };
    show();
  });
}

const STOPPED = new DOMException("You cancelled this run. Change any setting to run again.", "AbortError");

export const cancelRuns = (): void => computing.abort(STOPPED);

export function startRuns(): void {
  useDocState.subscribe(({ doc, id }, before) => {
    const parts = ["graph", "settings", "kept"] as const;
    if (id !== before.id || parts.some((part) => doc[part] !== before.doc[part])) recompute();
  });
}
