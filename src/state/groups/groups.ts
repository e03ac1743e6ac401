// Finds the groups that the view asks for, once the run that orders them has ended.
import type { Graph } from "../../graph/graph";
import { inQuotes, listed, shortened } from "../../graph/words";
import { NOTHING } from "../../picture/selection";
import { columnOf, type GroupBy } from "../../study/groups/groupBy";
import type { Groups } from "../../study/groups/groups";
import type { Run } from "../../study/history/run";
import { ask } from "../ports";
import { setGroups, useDrawn } from "../runs/drawn";
import { drawPart } from "../runs/placing";
import { currentRun, useRuns } from "../runs/runs";
import { reportFailure, showError, showTask, useMessages, type LongTask } from "../view/messages";
import { setView, useView } from "../view/view";

let asked: { graph: Graph; question: string; controller: AbortController } | undefined;

/** Only the structure depends on a setting. */
const questionOf = (by: GroupBy, { settings: { direction, loops } }: Run): string =>
  by === "structure" ? [by, direction, loops].join() : by;

/** Undefined leaves the nodes ungrouped. */
export function groupBy(group?: GroupBy): void {
  const { within, draw } = useView.getState();
  if (within !== undefined) drawPart({ within: undefined });
  setView({ group, selectedGroup: undefined, draw: group && draw });
}

export function drawGroups(): void {
  const { group = "structure" } = useView.getState();
  setView({
    group,
    draw: "groups",
    selection: NOTHING,
    picking: undefined,
    typing: undefined,
    drawing: false,
    tool: "move",
  });
}

/** Draws the group's own nodes. */
export function openGroup(name: string): void {
  drawPart({ within: name, around: undefined });
}

function show(graph: Graph, groups: Groups): void {
  const { selectedGroup } = useView.getState();
  const isNew = useDrawn.getState().groups === undefined;
  setGroups(graph, groups);
  if (selectedGroup === undefined || groups.names.includes(selectedGroup)) return;
  setView({ selectedGroup: undefined });
  // Only a link can select a group before there are any.
  if (isNew)
    showError({
      text: `There is no group "${shortened(selectedGroup)}" to select: the groups are ${listed(inQuotes(groups.names))}.`,
    });
}

async function find(
  { graph, settings }: Run,
  by: GroupBy,
  ranks: Float64Array,
  signal: AbortSignal,
): Promise<void> {
  let task: LongTask | undefined;
  const report = (progress?: number): void =>
    showTask((task = { text: "Finding clusters", progress, cancel: () => groupBy(undefined) }));
  if (by === "clusters") report();
  try {
    const groups = await ask("findGroups", { graph, settings, by, ranks }, { signal, onPart: report });
    if (!signal.aborted) show(graph, groups);
  } finally {
    if (useMessages.getState().task === task) showTask();
  }
}

function update(): void {
  const [run, { group: by }] = [currentRun(), useView.getState()];
  const { graph } = run;
  const question = by && questionOf(by, run);
  if (useRuns.getState().stale || (asked?.graph === graph && asked.question === question)) return;
  asked?.controller.abort();
  asked = undefined;
  if (useDrawn.getState().groups?.by !== by) setGroups(graph, undefined);
  const ranks = run.ending && run.steps.at(-1)?.ranks;
  if (!by || !question || !ranks) return;
  // Undo can bring back a graph that lacks the column.
  const column = columnOf(by);
  if (column !== undefined && !graph.columns?.some(({ name }) => name === column)) return groupBy(undefined);
  asked = { graph, question, controller: new AbortController() };
  find(run, by, ranks, asked.controller.signal).catch(reportFailure);
}

export function startGroups(): void {
  useRuns.subscribe(update);
  useView.subscribe(({ group }, before) => group !== before.group && update());
}
