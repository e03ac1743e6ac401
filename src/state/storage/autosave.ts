// Saves each document a moment after it changes, and says when it cannot.
import { create } from "zustand";
import type { Doc } from "../../document/document";
import { useDocState, type DocState } from "../document/document";
import { homeOf, homes } from "../document/homes";
import { ports, type Cancel } from "../ports";
import { showError } from "../view/messages";
import { recall, remember } from "../view/preferences";
import { openDialog, useView } from "../view/view";
import { partsOf } from "./parts";
import { isOutOfRoom, linkOf, save } from "./save";
import { leaveNote } from "./tab";
import { isAsItsStop, isEdited } from "./work";

const SAVE_AFTER_MS = 300;
const PATIENCE_MS = 8000;
const HAS_SAVED_KEY = "pagerank-explorer:has-saved";

export const TROUBLES = {
  full: "This browser's storage is full.",
  blocked: "This browser does not let the page store anything.",
  unwritten: "The document could not be prepared for saving, perhaps for lack of memory.",
  silent: "This browser's storage does not answer.",
};

export type Trouble = keyof typeof TROUBLES;

interface Saving {
  /** Why the last save failed. */
  readonly trouble?: Trouble;
  readonly pending: boolean;
}

export const useSaving = create<Saving>(() => ({ pending: false }));

/** By document id. Work stays here until it has been saved, however often that fails. */
const unsaved = new Map<string, Doc>();
let saving = Promise.resolve();
let cancelTimer: Cancel | undefined;
let askedToPersist = false;
let askedForRoom = false;

export const usesStorage = (): boolean => useView.getState().mode !== "embed";

/** Known at once, unlike anything in the database. */
export const hasSavedBefore = (): boolean => recall(HAS_SAVED_KEY) !== undefined;

export const isUnsaved = (id: string): boolean => unsaved.has(id);

const hasUnsavedWork = (): boolean => [...unsaved.keys()].some((id) => homeOf(id).work);

async function saveOne(id: string, doc: Doc): Promise<Trouble | undefined> {
  const parts = await partsOf(doc).catch(() => undefined);
  if (!parts) return "unwritten";
  const stopWatching = ports.clock.after(PATIENCE_MS, () => useSaving.setState({ trouble: "silent" }));
  try {
    await save(doc, parts, homeOf(id));
  } catch (error) {
    return isOutOfRoom(error) ? "full" : "blocked";
  } finally {
    stopWatching();
  }
  remember(HAS_SAVED_KEY, "yes");
  if (usesStorage()) leaveNote(homeOf());
  // Only once there is work to keep, since Firefox puts the question to the user.
  if (homeOf(id).work && !askedToPersist) ports.storage.persist();
  askedToPersist ||= homeOf(id).work;
  return undefined;
}

function askForRoom(): void {
  showError({
    text: `${TROUBLES.full} Your latest work is not saved.`,
    details: ["Nothing of yours has been removed. Choose what can go, or export the document."],
    action: { label: "Make room", run: () => openDialog("recent") },
    otherAction: { label: "Export", run: () => openDialog("export") },
  });
}

async function saveAll(): Promise<void> {
  if (unsaved.size === 0) return;
  let trouble: Trouble | undefined;
  for (const [id, doc] of [...unsaved]) {
    const failure = await saveOne(id, doc);
    if (unsaved.get(id) === doc && !(failure && homeOf(id).work)) unsaved.delete(id);
    trouble ??= failure;
  }
  const needsRoom = trouble === "full" && hasUnsavedWork();
  if (needsRoom && !askedForRoom) askForRoom();
  askedForRoom = needsRoom;
  useSaving.setState({ trouble, pending: !trouble && unsaved.size > 0 });
}

/** Resolves when all that had changed has been saved, or has failed to be. */
export function saveNow(): Promise<void> {
  cancelTimer?.();
  cancelTimer = undefined;
  return (saving = saving.then(saveAll));
}

function noteChange({ doc, id }: DocState, before?: DocState): void {
  if (!usesStorage()) return;
  const home = homeOf(id);
  if (id !== before?.id) {
    leaveNote(home);
    // The address no longer holds the document that was open.
    if (hasUnsavedWork()) void saveNow();
  } else if (!home.work && isEdited(doc, before.doc)) {
    // A walk says where it has gone only after it has changed the document.
    queueMicrotask(() => (home.work ||= !isAsItsStop(doc, before.doc)));
  }
  if (doc.graph.ids.length === 0) return;
  unsaved.set(id, doc);
  useSaving.setState({ pending: true });
  cancelTimer ??= ports.clock.after(SAVE_AFTER_MS, () => void saveNow());
}

/** Removes a stored document, and tries again whatever was waiting for room. */
export async function removeStored(key: string): Promise<void> {
  await ports.storage.documents.remove((records) => records.filter((record) => record.key === key));
  const state = useDocState.getState();
  if (useSaving.getState().trouble) noteChange(state, state);
  await saveNow();
}

/** Work that neither the address nor storage holds. */
const wouldLoseWork = (): boolean =>
  [...unsaved].some(
    ([id, doc]) => homeOf(id).work && (id !== useDocState.getState().id || linkOf(doc) === undefined),
  );

export function startAutosave(): void {
  if (useDocState.getState().doc.graph.ids.length > 0) noteChange(useDocState.getState());
  useDocState.subscribe(noteChange);
  ports.page.onHidden(() => void saveNow());
  ports.page.onLeaving(wouldLoseWork);
  ports.page.onGone(() => {
    const home = homes.get(useDocState.getState().id);
    if (home && usesStorage()) leaveNote({ ...home, address: ports.address.read() });
  });
}
