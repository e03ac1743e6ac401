// The document, and its history.
import { temporal } from "zundo";
import { create, useStore } from "zustand";
import { BLANK_DOC, type Doc } from "../../document/document";
import { ports } from "../ports";

export interface DocState {
  readonly doc: Doc;
  /** Stays the same through edits, and differs for each document that is opened. */
  readonly id: string;
}

const UNDO_LIMIT = 200;
const GESTURE_GAP_MS = 1200;

export const freshId = (): string => crypto.getRandomValues(new Uint32Array(2)).join("-");

export const useDocState = create<DocState>()(
  temporal(() => ({ doc: BLANK_DOC, id: freshId() }), { limit: UNDO_LIMIT }),
);

const history = useDocState.temporal;

export const currentDoc = (): Doc => useDocState.getState().doc;

export function useDoc<Part>(select: (doc: Doc) => Part): Part {
  return useDocState(({ doc }) => select(doc));
}

let latest: { gesture: string; time: number } | undefined;
let changes = 0;

/** Goes up with each change, undo and opening; not with an amendment. */
export const lastChange = (): number => changes;

/** An undoable change. Changes of one `gesture` in quick succession, such as a slider's, are undone together. */
export function changeDoc(change: Partial<Doc>, gesture?: string): void {
  const time = ports.clock.now();
  const continues =
    gesture !== undefined && gesture === latest?.gesture && time - latest.time < GESTURE_GAP_MS;
  changes++;
  latest = gesture === undefined ? undefined : { gesture, time };
  if (continues) amendDoc(change);
  else useDocState.setState({ doc: { ...currentDoc(), ...change } });
}

/** Completes the last change, as a layout does for a file just opened, without an undo step of its own. */
export function amendDoc(change: Partial<Doc>): void {
  history.getState().pause();
  useDocState.setState({ doc: { ...currentDoc(), ...change } });
  history.getState().resume();
}

/** The document that was open stays one undo away, unless it is the blank that the page starts with. */
export function replaceDoc(doc: Doc, id = freshId()): void {
  const first = currentDoc() === BLANK_DOC;
  changes++;
  latest = undefined;
  useDocState.setState({ doc: { ...doc }, id });
  if (first) history.getState().clear();
}

export function undo(): void {
  changes++;
  latest = undefined;
  history.getState().undo();
}

export function redo(): void {
  changes++;
  latest = undefined;
  history.getState().redo();
}

export const useCanUndo = (): boolean => useStore(history, ({ pastStates }) => pastStates.length > 0);

export const useCanRedo = (): boolean => useStore(history, ({ futureStates }) => futureStates.length > 0);
