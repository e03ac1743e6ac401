// "Edit as text". Each keystroke is laid over the document as it was when typing began, so that a half-typed line
// or a cut costs nothing: a node that comes back has its place, its label and its part in the settings.
import { create } from "zustand";
import type { Doc } from "../../document/document";
import { withAttributesOf } from "../../graph/edits";
import { InputError } from "../../graph/errors";
import { linkCount, nodeOf, sameGraph, type Graph, type Positions } from "../../graph/graph";
import { sameSettings } from "../../rank/resolve";
import type { Settings } from "../../rank/settings";
import { ask, ports } from "../ports";
import { reportFailure } from "../view/messages";
import { setView, useView } from "../view/view";
import { amendDoc, changeDoc, currentDoc, lastChange, useDocState } from "./document";
import { withGraph } from "./edits";

/** A text box stalls on more lines than this. */
export const MOST_TYPED_ITEMS = 20_000;

export const isTooBigToType = (graph: Graph): boolean =>
  graph.ids.length + linkCount(graph) > MOST_TYPED_ITEMS;

interface ArrowText {
  readonly text: string;
  readonly error?: InputError;
  readonly notices: readonly string[];
}

export const useArrowText = create<ArrowText>(() => ({ text: "", notices: [] }));

interface Typing {
  /** The document as it was when typing began, with what has been changed since by other means. */
  readonly base: Doc;
  /** What the last keystroke made of it. */
  readonly made: Doc;
}

let typing: Typing | undefined;
/** The change that the last keystroke made or amended. */
let typedChange: number | undefined;
let working = new AbortController();

function restart(): AbortSignal {
  working.abort();
  return (working = new AbortController()).signal;
}

/** The slider can be moved, and nodes dragged, between two keystrokes. */
function baseNow({ base, made }: Typing, doc: Doc): Doc {
  const mixOf = (key: "teleport" | "start", now: Settings, typed?: Settings, first?: Settings): string =>
    first && now[key] === typed?.[key] ? first[key] : now[key];
  const restored = (...settings: [Settings, Settings?, Settings?]): Settings => ({
    ...settings[0],
    teleport: mixOf("teleport", ...settings),
    start: mixOf("start", ...settings),
  });
  const isOriginal = ([id]: readonly [string, unknown]): boolean => nodeOf(base.graph, id) >= 0;
  return {
    ...doc,
    graph: base.graph,
    positions: new Map([...base.positions, ...[...doc.positions].filter(isOriginal)]),
    settings: restored(doc.settings, made.settings, base.settings),
    kept: doc.kept.map((run, index) => ({
      ...run,
      settings: restored(run.settings, made.kept[index]?.settings, base.kept[index]?.settings),
    })),
  };
}

/** While a name is being typed, each keystroke replaces one node by another, which stays in its place. */
function placesIn(graph: Graph, base: Doc, shown: Doc): Positions {
  const places = graph.ids.flatMap((id, node) => {
    const old = shown.graph.ids[node];
    const isRenamed = graph.ids.length === shown.graph.ids.length && nodeOf(graph, old) < 0;
    const place =
      base.positions.get(id) ?? shown.positions.get(id) ?? (isRenamed ? shown.positions.get(old) : undefined);
    return place ? [[id, place] as const] : [];
  });
  return new Map(places);
}

function showTyped(read: Graph): void {
  const doc = currentDoc();
  const base = typing ? baseNow(typing, doc) : doc;
  const typed = withAttributesOf(base.graph, read);
  if (sameGraph(typed, doc.graph)) return;
  const graph = sameGraph(typed, base.graph) ? base.graph : typed;
  const made = { ...doc, ...withGraph(base, graph), positions: placesIn(graph, base, doc) };
  // Keystrokes with nothing else between them are undone together.
  const continues = typing !== undefined && typedChange === lastChange();
  typing = { base, made };
  (continues ? amendDoc : changeDoc)(made);
  typedChange = lastChange();
}

export function typeArrowText(text: string): void {
  useArrowText.setState({ text });
  ask("readArrowText", { text }, { signal: restart() }).then(
    ({ graph, notices }) => {
      useArrowText.setState({ notices, error: undefined });
      showTyped(graph);
    },
    (error: unknown) =>
      error instanceof InputError ? useArrowText.setState({ error, notices: [] }) : reportFailure(error),
  );
}

const clearText = (): void => useArrowText.setState({ text: "", notices: [] }, true);

/** Text that cannot be read is in no document, so the box is its only copy. */
const isUnread = (): boolean => useArrowText.getState().error !== undefined;

/** The document that typing began from, if a node that is out of the text has more than its name and place to come back to. */
export function heldBack(): Doc | undefined {
  if (!typing || !useView.getState().textOpen) return undefined;
  const doc = currentDoc();
  const base = baseNow(typing, doc);
  const { ids, labels, columns = [] } = base.graph;
  const isDescribed = (node: number): boolean =>
    (labels?.[node] ?? ids[node]) !== ids[node] || columns.some(({ values }) => values[node] !== "");
  const wouldLose =
    ids.some((id, node) => nodeOf(doc.graph, id) < 0 && isDescribed(node)) ||
    !sameSettings(base.settings, doc.settings) ||
    base.kept.some((run, index) => !sameSettings(run.settings, doc.kept[index].settings));
  return wouldLose ? base : undefined;
}

/** Opens the text again, as if the open document had just been typed over `base`. */
export function resumeTyping(base: Doc): void {
  setView({ textOpen: true });
  typing = { base, made: currentDoc() };
}

function writeText(): void {
  typing = undefined;
  const signal = restart();
  const { graph } = currentDoc();
  if (!useView.getState().textOpen || isTooBigToType(graph)) return clearText();
  ask("writeArrowText", { graph }, { signal }).then(
    (written) => useArrowText.setState({ text: written && `${written.trimEnd()}\n`, notices: [] }, true),
    reportFailure,
  );
}

/** The text is rewritten only when something else changes the graph. */
export function startTyping(): void {
  useView.subscribe(({ textOpen }, before) => {
    if (!textOpen || before.textOpen || isUnread()) return;
    clearText();
    writeText();
  });
  ports.page.onLeaving(() => (useView.getState().textOpen && isUnread()) || heldBack() !== undefined);
  useDocState.subscribe(({ doc: { graph }, id }, before) => {
    if (id !== before.id || (graph !== before.doc.graph && graph !== typing?.made.graph)) writeText();
  });
}
