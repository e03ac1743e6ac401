// Which nodes are drawn, and in which colour. Both are derived from the current run and the view.
import { create } from "zustand";
import { EMPTY_GRAPH, eachLink, linkCount, nodeOf, type Graph } from "../../graph/graph";
import { COLOUR_COUNT } from "../../picture/palette";
import { leadersOf, type Groups } from "../../study/groups/groups";
import { leadersAt } from "../../study/history/leaders";
import { isFinished, type Run } from "../../study/history/run";
import { summedRun } from "../../study/history/summed";
import { useView, type View } from "../view/view";
import { assignColours, GroupColours, type Colours } from "./colours";
import { currentRun, useRuns } from "./runs";

/** A graph up to this size is drawn whole. */
const WHOLE = { nodes: 300, links: 3000 };
export const LEADERS_DRAWN = 100;

const LEADERS_COLOURED = 8;

export interface Drawn {
  readonly graph: Graph;
  /** In node order. */
  readonly nodes: readonly number[];
  readonly colours: Colours;
  /** Those that the view asks for, once they are found. */
  readonly groups?: Groups;
  /** The same, where they are drawn in place of the nodes. */
  readonly drawnGroups?: Groups;
}

export const useDrawn = create<Drawn>(() => ({ graph: EMPTY_GRAPH, nodes: [], colours: new Map() }));

export const isBig = (graph: Graph): boolean =>
  graph.ids.length > WHOLE.nodes || (graph.ids.length > LEADERS_DRAWN && linkCount(graph) > WHOLE.links);

export const byGroups = (run: Run, groups?: Groups): Run =>
  groups?.groupOf.length === run.graph.ids.length && !run.groups ? summedRun(run, groups) : run;

/** The run as the picture plays it. */
export const asDrawn = (run: Run): Run => byGroups(run, useDrawn.getState().drawnGroups);

export const drawnRuns = (): Run[] => useRuns.getState().runs.map(asDrawn);

/** A graph that cannot be ranked still shows its first nodes. */
function bestNodes({ graph, steps }: Run, count: number): number[] {
  const ranks = steps.at(-1)?.ranks;
  const most = Math.min(count, graph.ids.length);
  return ranks ? leadersAt(ranks, most) : Array.from({ length: most }, (_, node) => node);
}

function neighbourhood({ graph, steps }: Run, centre: number, count: number): number[] {
  const near = new Set<number>();
  for (const { source, target } of eachLink(graph)) {
    if (source === centre) near.add(target);
    else if (target === centre) near.add(source);
  }
  near.delete(centre);
  const ranks = steps.at(-1)?.ranks;
  return [centre, ...[...near].sort((a, b) => (ranks ? ranks[b] - ranks[a] : 0)).slice(0, count - 1)];
}

function chooseNodes(
  run: Run,
  { around, within = "", mostDrawn = LEADERS_DRAWN }: View,
  groups?: Groups,
): number[] {
  const { graph } = run;
  const [opened, ranks] = [groups?.names.indexOf(within) ?? -1, run.steps.at(-1)?.ranks];
  if (groups && ranks && opened >= 0 && around === undefined)
    return leadersOf(groups, opened, ranks, isBig(graph) ? mostDrawn : Infinity).sort((a, b) => a - b);
  const centre = around === undefined ? -1 : nodeOf(graph, around);
  if (!isBig(graph) && centre < 0) return [...graph.ids.keys()];
  if (run.steps.length === 0 && !isFinished(run)) return [];
  return (centre >= 0 ? neighbourhood(run, centre, mostDrawn) : bestNodes(run, mostDrawn)).sort(
    (a, b) => a - b,
  );
}

function deservingColour(run: Run, { selection }: View): readonly string[] {
  const { ids } = run.graph;
  if (ids.length <= COLOUR_COUNT) return ids;
  const best = run.steps.length > 0 ? bestNodes(run, LEADERS_COLOURED) : [];
  return [...best.map((node) => ids[node]), ...selection.nodes];
}

/** What the nodes have where they are not grouped. */
let ownColours: Colours = new Map();
let found: { graph: Graph; groups?: Groups } | undefined;

export function setGroups(graph: Graph, groups: Groups | undefined): void {
  if (groups === found?.groups) return;
  found = groups && { graph, groups };
  update(false);
}

function update(afresh: boolean): void {
  const [run, view, before] = [currentRun(), useView.getState(), useDrawn.getState()];
  const { graph } = run;
  const groups = found?.graph === graph ? found.groups : undefined;
  const drawnGroups = view.draw && groups;
  const isAsBefore = graph === before.graph && groups === before.groups && drawnGroups === before.drawnGroups;
  // The leaders of a run in progress keep changing, so the first ones stand until it ends.
  if (!isFinished(run) && isAsBefore && before.nodes.length > 0 && !afresh) return;
  const nodes = chooseNodes(run, view, groups);
  const same =
    nodes.length === before.nodes.length && nodes.every((node, place) => node === before.nodes[place]);
  const own = assignColours(deservingColour(run, view), afresh ? new Map() : ownColours);
  if (same && own === ownColours && isAsBefore) return;
  ownColours = own;
  const colours = groups ? new GroupColours(graph, groups, own.keys()) : own;
  useDrawn.setState({ graph, nodes: same ? before.nodes : nodes, colours, groups, drawnGroups });
}

export function startDrawn(): void {
  useRuns.subscribe((runs, before) => {
    if (currentRun(runs) !== currentRun(before)) update(runs.docId !== before.docId);
  });
  useView.subscribe((view, before) => {
    if (
      (["selection", "around", "mostDrawn", "draw", "within"] as const).some(
        (part) => view[part] !== before[part],
      )
    )
      update(false);
  });
}
