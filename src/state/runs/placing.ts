// Finds places for the drawn nodes that have none, and tidies on request.
import type { Pair } from "../../graph/edits";
import type { Graph, Positions } from "../../graph/graph";
import { holdingTogether } from "../../picture/backbone";
import { isFinished, type Run } from "../../study/history/run";
import { ask } from "../ports";
import { amendDoc, changeDoc, currentDoc, useDocState } from "../document/document";
import { reportFailure } from "../view/messages";
import { fit, setView, useView, type View } from "../view/view";
import { isBig, useDrawn } from "./drawn";
import { figureOfNodes } from "./figures";
import { currentRun, useRuns } from "./runs";

let placing = new AbortController();
let awaitsRanks = false;

const layouts = new WeakSet<Positions>();

/** Whether the page made these places, and not the user. */
export const isLaidOut = (positions: Positions): boolean => layouts.has(positions);

/** The graph's own links or, of a crowd, the backbone. */
function linksAmong(graph: Graph, nodes: readonly number[]): Pair[] {
  const { links, spareLinks } = figureOfNodes(currentRun());
  if (spareLinks.length > 0)
    return holdingTogether(links, spareLinks).map(({ source, target }) => [source, target]);
  const placeOf = new Map(nodes.map((node, place) => [node, place]));
  return nodes.flatMap((node, source) =>
    [...graph.targets.subarray(graph.starts[node], graph.starts[node + 1])].flatMap((other): Pair[] => {
      const target = placeOf.get(other);
      return target === undefined ? [] : [[source, target]];
    }),
  );
}

/** Lays out the drawn nodes around those in `fixed`. */
async function layOut(fixed: Positions): Promise<Positions> {
  placing.abort();
  placing = new AbortController();
  const { graph, nodes } = useDrawn.getState();
  const ids = nodes.map((node) => graph.ids[node]);
  const request = { fixed: ids.map((id) => fixed.get(id)), links: linksAmong(graph, nodes) };
  const places = await ask("layOut", request, { signal: placing.signal });
  const positions = new Map([...fixed, ...ids.map((id, place) => [id, places[place]] as const)]);
  layouts.add(positions);
  return positions;
}

/** Which links bring most is known only once there are ranks. */
const awaitsBackbone = (run: Run): boolean =>
  run.steps.length === 0 && !isFinished(run) && figureOfNodes(run).spareLinks.length > 0;

async function placeMissing(): Promise<void> {
  const { graph, nodes } = useDrawn.getState();
  const { positions, graph: docGraph } = currentDoc();
  const missing = nodes.filter((node) => !positions.has(graph.ids[node])).length;
  if (graph !== docGraph || missing === 0 || useView.getState().draw) return;
  if ((awaitsRanks = awaitsBackbone(currentRun()))) return;
  // Where most of the picture is new, a layout of the whole reads better than newcomers around a few old nodes.
  const afresh = missing > 8 && missing > nodes.length / 2;
  const placed = await layOut(afresh ? new Map() : positions);
  if (currentDoc().graph !== graph || currentDoc().positions !== positions) return;
  amendDoc({ positions: placed });
  if (afresh) fit();
}

export function tidy(): void {
  const before = currentDoc();
  layOut(new Map()).then((positions) => {
    const { graph, positions: now } = currentDoc();
    if (graph !== before.graph || now !== before.positions || positions.size === 0) return;
    changeDoc({ positions });
    fit();
  }, reportFailure);
}

/** Draws another part of the graph. That of a big one is laid out afresh; a graph that is drawn whole keeps its places. */
export function drawPart(part: Pick<View, "around" | "mostDrawn" | "within">): void {
  setView({ ...part, draw: undefined, selectedGroup: undefined });
  if (isBig(currentDoc().graph)) tidy();
  else fit();
}

export function startPlacing(): void {
  const place = (): void => void placeMissing().catch(reportFailure);
  useDrawn.subscribe(
    ({ graph, nodes }, before) => (graph !== before.graph || nodes !== before.nodes) && place(),
  );
  useRuns.subscribe(() => {
    if (!awaitsRanks) return;
    awaitsRanks = false;
    place();
  });
  useView.subscribe(({ draw }, before) => draw !== before.draw && place());
  useDocState.subscribe(({ doc }, before) => doc.positions !== before.doc.positions && place());
}
