// Saves each document a moment after it changes, and says when it cannot.
import { create } from "zustand";
import type { Doc } from "../../document/document";
import { freshId, useDocState, type DocState } from "../document/document";
import { recall, remember } from "../view/preferences";
import { useView } from "../view/view";
import { partsOf } from "./parts";
import { linkOf, save, type Home } from "./save";
import { leaveNote } from "./tab";
import { isAsItsStop, isEdited } from "./work";

const SAVE_AFTER_MS = 300;
const PATIENCE_MS = 8000;
const HAS_SAVED_KEY = "pagerank-explorer:has-saved";

const TROUBLES = {
  full: "This browser's storage is full.",
  blocked: "This browser does not let the page store anything.",
  unwritten: "The document could not be prepared for saving, perhaps for lack of memory.",
  silent: "This browser's storage does not answer.",
};

interface Saving {
  /** Why the last save failed. */
  readonly trouble?: string;
  readonly pending: boolean;
}

export const useSaving = create<Saving>(() => ({ pending: false }));

/** By document id. */
export const homes = new Map<string, Home>();

const unsaved = new Map<string, Doc>();
let saving = Promise.resolve();
let timer: number | undefined;

export const usesStorage = (): boolean => useView.getState().mode !== "embed";

/** Known at once, unlike anything in the database. */
export const hasSavedBefore = (): boolean => recall(HAS_SAVED_KEY) !== undefined;

export function homeOf(id: string = useDocState.getState().id): Home {
  const home = homes.get(id) ?? { key: freshId(), work: false };
  homes.set(id, home);
  return home;
}

/** The open document is the user's own, even before it is edited. */
export const countAsWork = (): void => void (homeOf().work = true);

async function saveOne(id: string, doc: Doc): Promise<void> {
  let watch: number | undefined;
  try {
    const parts = await partsOf(doc).catch(() => undefined);
    if (!parts) return useSaving.setState({ trouble: TROUBLES.unwritten });
    watch = window.setTimeout(() => useSaving.setState({ trouble: TROUBLES.silent }), PATIENCE_MS);
    await save(doc, parts, homeOf(id));
    useSaving.setState({ trouble: undefined });
    remember(HAS_SAVED_KEY, "yes");
    if (usesStorage()) leaveNote(homeOf());
  } catch (error) {
    const full = error instanceof DOMException && error.name === "QuotaExceededError";
    useSaving.setState({ trouble: full ? TROUBLES.full : TROUBLES.blocked });
  } finally {
    clearTimeout(watch);
  }
}

/** Resolves when all that had changed has been saved, or has failed to be. */
export function saveNow(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  return (saving = saving.then(async () => {
    for (const [id, doc] of [...unsaved]) {
      unsaved.delete(id);
      await saveOne(id, doc);
    }
    useSaving.setState({ pending: unsaved.size > 0 });
  }));
}

function noteChange({ doc, id }: DocState, before?: DocState): void {
  if (!usesStorage()) return;
  if (id !== before?.id) leaveNote(homeOf(id));
  // A walk says where it has gone only after it has changed the document.
  else if (!homeOf(id).work && isEdited(doc, before.doc))
    queueMicrotask(() => (homeOf(id).work ||= !isAsItsStop(doc)));
  if (doc.graph.ids.length === 0) return;
  unsaved.set(id, doc);
  useSaving.setState({ pending: true });
  timer ??= window.setTimeout(saveNow, SAVE_AFTER_MS);
}

/** Tries again, after room has been made. */
export function retrySaving(): void {
  const state = useDocState.getState();
  if (useSaving.getState().trouble) noteChange(state, state);
}

/** Has the browser ask before leaving work that neither the address nor storage holds. */
function warnOfLoss(event: BeforeUnloadEvent): void {
  const { pending, trouble } = useSaving.getState();
  const { doc, id } = useDocState.getState();
  if ((pending || trouble) && homes.get(id)?.work && linkOf(doc) === undefined) event.preventDefault();
}

export function startAutosave(): void {
  if (useDocState.getState().doc.graph.ids.length > 0) noteChange(useDocState.getState());
  useDocState.subscribe(noteChange);
  document.addEventListener("visibilitychange", () => document.hidden && void saveNow());
  addEventListener("beforeunload", warnOfLoss);
  addEventListener("pagehide", () => {
    const home = homes.get(useDocState.getState().id);
    if (home && usesStorage()) leaveNote({ ...home, address: location.href });
  });
}
