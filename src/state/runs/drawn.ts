// Which nodes are drawn, and in which colour. Both are derived from the current run and the view.
import { create } from "zustand";
import { EMPTY_GRAPH, eachLink, linkCount, nodeOf, type Graph } from "../../graph/graph";
import { COLOUR_COUNT } from "../../picture/palette";
import { leadersAt } from "../../study/history/leaders";
import { isFinished, type Run } from "../../study/history/run";
import { useView, type View } from "../view/view";
import { currentRun, useRuns } from "./runs";

/** A graph up to this size is drawn whole. */
const WHOLE = { nodes: 300, links: 3000 };
export const LEADERS_DRAWN = 100;

const LEADERS_COLOURED = 8;

export interface Drawn {
  readonly graph: Graph;
  /** In node order. */
  readonly nodes: readonly number[];
  /** A place in the palette, by node id. The other nodes are grey. */
  readonly colours: ReadonlyMap<string, number>;
}

export const useDrawn = create<Drawn>(() => ({ graph: EMPTY_GRAPH, nodes: [], colours: new Map() }));

export const isBig = (graph: Graph): boolean =>
  graph.ids.length > WHOLE.nodes || (graph.ids.length > LEADERS_DRAWN && linkCount(graph) > WHOLE.links);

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

function chooseNodes(run: Run, { around, mostDrawn = LEADERS_DRAWN }: View): number[] {
  const { graph } = run;
  const centre = around === undefined ? -1 : nodeOf(graph, around);
  if (!isBig(graph) && centre < 0) return [...graph.ids.keys()];
  if (run.steps.length === 0 && !isFinished(run)) return [];
  return (centre >= 0 ? neighbourhood(run, centre, mostDrawn) : bestNodes(run, mostDrawn)).sort(
    (a, b) => a - b,
  );
}

/** A node that has a colour keeps it. The others take the first that are free. */
function assignColours(wanted: readonly string[], before: Drawn["colours"]): Drawn["colours"] {
  const ids = [...new Set(wanted)].slice(0, COLOUR_COUNT);
  if (ids.length === before.size && ids.every((id) => before.has(id))) return before;
  const used = new Set(ids.map((id) => before.get(id)));
  const free = Array.from({ length: COLOUR_COUNT }, (_, colour) => colour).filter(
    (colour) => !used.has(colour),
  );
  return new Map(ids.map((id) => [id, before.get(id) ?? free.shift() ?? 0]));
}

function deservingColour(run: Run, { selection }: View): readonly string[] {
  const { ids } = run.graph;
  if (ids.length <= COLOUR_COUNT) return ids;
  const best = run.steps.length > 0 ? bestNodes(run, LEADERS_COLOURED) : [];
  return [...best.map((node) => ids[node]), ...selection.nodes];
}

function update(afresh: boolean): void {
  const [run, view, before] = [currentRun(), useView.getState(), useDrawn.getState()];
  // The leaders of a run in progress keep changing, so the first ones stand until it ends.
  if (!isFinished(run) && run.graph === before.graph && before.nodes.length > 0 && !afresh) return;
  const nodes = chooseNodes(run, view);
  const same =
    nodes.length === before.nodes.length && nodes.every((node, place) => node === before.nodes[place]);
  const colours = assignColours(deservingColour(run, view), afresh ? new Map() : before.colours);
  if (same && colours === before.colours && run.graph === before.graph) return;
  useDrawn.setState({ graph: run.graph, nodes: same ? before.nodes : nodes, colours });
}

export function startDrawn(): void {
  useRuns.subscribe((runs, before) => {
    if (currentRun(runs) !== currentRun(before)) update(runs.docId !== before.docId);
  });
  useView.subscribe((view, before) => {
    if ((["selection", "around", "mostDrawn"] as const).some((part) => view[part] !== before[part]))
      update(false);
  });
}
