// Edits of the graph, by node id, as undoable changes to the document.
import type { Doc } from "../../document/document";
import * as edits from "../../graph/edits";
import { InputError } from "../../graph/errors";
import { boxAround, freePlace, middleOf, rounded } from "../../graph/geometry";
import { findLink, nodeCalled, nodeOf, type Graph, type Point } from "../../graph/graph";
import { parseNumber } from "../../graph/notation";
import { shortened } from "../../graph/words";
import { NOTHING, type LinkIds } from "../../picture/selection";
import { parseNodeMix, writeNodeMix, ZERO_START } from "../../rank/nodeMix";
import type { Settings } from "../../rank/settings";
import { select, useView } from "../view/view";
import { changeDoc, currentDoc, useDocState } from "./document";

const pairOf = (graph: Graph, [source, target]: LinkIds): edits.Pair => [
  nodeOf(graph, source),
  nodeOf(graph, target),
];

/** The selected links, less the derived ones, which cannot be edited. */
const ownLinks = (graph: Graph): LinkIds[] =>
  useView.getState().selection.links.filter((link) => findLink(graph, ...pairOf(graph, link)) >= 0);

const ownPairs = (graph: Graph): edits.Pair[] => ownLinks(graph).map((link) => pairOf(graph, link));

/** Everything in the document that names nodes, after some are renamed or, for undefined, removed. */
function withIds(doc: Doc, newId: (id: string) => string | undefined): Partial<Doc> {
  function entries<Value>(old: Iterable<readonly [string, Value]>): [string, Value][] {
    return [...old].flatMap(([id, value]) => {
      const name = newId(id);
      return name === undefined ? [] : [[name, value] as [string, Value]];
    });
  }
  function mix(text: string): string {
    // A link or a lesson may have named a node by its label.
    const idOf = (name: string): string => doc.graph.ids[nodeCalled(doc.graph, name)] ?? name;
    const left = entries(parseNodeMix(text).map(([name, weight]) => [idOf(name), weight]));
    return left.some(([, weight]) => weight > 0) ? writeNodeMix(left) : "";
  }
  const follow = (settings: Settings): Settings => ({
    ...settings,
    teleport: mix(settings.teleport),
    start: settings.start === ZERO_START ? ZERO_START : mix(settings.start),
  });
  return {
    positions: new Map(entries(doc.positions)),
    pinned: doc.pinned && new Map(entries(doc.pinned)),
    settings: follow(doc.settings),
    kept: doc.kept.map((run) => ({ ...run, settings: follow(run.settings) })),
  };
}

/** Without a place, it goes in the nearest gap to the middle. */
export function addNode(place?: Point): string {
  const { graph, positions } = currentDoc();
  const id = edits.freeName(graph);
  const taken = [...positions.values()];
  const at = rounded(place ?? freePlace(taken, middleOf(boxAround(taken))));
  changeDoc({ graph: edits.addNode(graph, id), positions: new Map(positions).set(id, at) });
  select({ nodes: [id] });
  return id;
}

export function moveNodes(moved: Iterable<readonly [id: string, place: Point]>, gesture?: string): void {
  const places = [...moved].map(([id, place]) => [id, rounded(place)] as const);
  changeDoc({ positions: new Map([...currentDoc().positions, ...places]) }, gesture);
}

export function nudgeSelection(by: Point): void {
  const { nodes } = useView.getState().selection;
  const placed = [...currentDoc().positions].filter(([id]) => nodes.includes(id));
  if (placed.length > 0)
    moveNodes(
      placed.map(([id, { x, y }]) => [id, { x: x + by.x, y: y + by.y }]),
      "nudge",
    );
}

/** Throws an InputError for a name that will not do. */
export function renameNode(id: string, name: string): void {
  const doc = currentDoc();
  const node = nodeOf(doc.graph, id);
  const graph = edits.renameNode(doc.graph, node, name);
  if (graph === doc.graph) return;
  changeDoc({ graph, ...withIds(doc, (other) => (other === id ? graph.ids[node] : other)) });
  select({ nodes: [graph.ids[node]] });
}

export function addLink(link: LinkIds): void {
  const { graph } = currentDoc();
  const [source, target] = pairOf(graph, link);
  if (source < 0 || target < 0) return;
  if (findLink(graph, source, target) < 0)
    changeDoc({ graph: edits.setLink(graph, { source, target, weight: 1 }) });
  select({ links: [link] });
}

/** Adds a node of this name, with a link to it. Throws an InputError for a name that will not do. */
export function linkToNew(source: string, name: string): void {
  const { graph } = currentDoc();
  const link = { source: nodeOf(graph, source), target: graph.ids.length, weight: 1 };
  changeDoc({ graph: edits.setLink(edits.addNode(graph, name), link) });
  select({ links: [[source, name]] });
}

/** Throws an InputError for text that is not a weight. */
export function parseWeight(text: string): number {
  const weight = parseNumber(text.replace(",", "."));
  if (weight === undefined || !Number.isFinite(weight)) {
    throw new InputError(`"${shortened(text, 20)}" is not a weight: type a number such as 2, 0.5 or 7/12.`);
  }
  if (weight < 0) throw new InputError("A weight cannot be negative.");
  return weight + 0;
}

export function setWeight(link: LinkIds, text: string): void {
  const weight = parseWeight(text);
  const { graph } = currentDoc();
  const [source, target] = pairOf(graph, link);
  if (graph.weights[findLink(graph, source, target)] === weight) return;
  changeDoc({ graph: edits.setLink(graph, { source, target, weight }) });
}

export function reverseSelection(): void {
  const { graph } = currentDoc();
  const links = ownLinks(graph);
  if (links.length === 0) return;
  changeDoc({ graph: edits.reverseLinks(graph, ownPairs(graph)) });
  select({ links: links.map(([source, target]) => [target, source]) });
}

export function deleteSelection(): void {
  const doc = currentDoc();
  const [{ nodes }, links] = [useView.getState().selection, ownPairs(doc.graph)];
  if (nodes.length + links.length === 0) return;
  const unlinked = edits.removeLinks(doc.graph, links);
  changeDoc(
    withGraph(
      doc,
      edits.removeNodes(
        unlinked,
        nodes.map((id) => nodeOf(doc.graph, id)),
      ),
    ),
  );
}

/** The graph, with the nodes that it has lost taken out of the rest of the document. Pinned ranks keep them. */
export function withGraph(doc: Doc, graph: Graph): Partial<Doc> {
  const isGone = (id: string): boolean => nodeOf(graph, id) < 0 && nodeOf(doc.graph, id) >= 0;
  return { graph, ...withIds(doc, (id) => (isGone(id) ? undefined : id)), pinned: doc.pinned };
}

/** Keeps the selection to what exists, whatever changed the graph: an edit, an undo or a file. */
export function startSelection(): void {
  useDocState.subscribe(({ doc: { graph } }, before) => {
    const { selection } = useView.getState();
    if (graph === before.doc.graph || selection === NOTHING) return;
    const nodes = selection.nodes.filter((id) => nodeOf(graph, id) >= 0);
    const links = ownLinks(graph);
    if (nodes.length < selection.nodes.length || links.length < selection.links.length)
      select({ nodes, links });
  });
}
