// Bringing a stored document back: from the recent list, or when the page opens.
import { BLANK_DOC } from "../../document/document";
import { isDocRecord, type Listing } from "../../document/record";
import { messageOf } from "../../graph/errors";
import { shortened } from "../../graph/words";
import { ask, wasCancelled } from "../../worker/client";
import { currentDoc, useDocState } from "../document/document";
import { pageAddress } from "../sharing/address";
import { firstViewOf, openDoc } from "../opening/open";
import { showError, showTask } from "../view/messages";
import { isEmbedded } from "../view/preferences";
import { hasSavedBefore, homes } from "./autosave";
import { fetchRecord, listRecords } from "./database";
import { knowParts } from "./parts";
import { readNote } from "./tab";

/** How long a returning reader's page stays blank for storage to answer. */
const LONGEST_WAIT_MS = 700;

/** Does not open it if the user has meanwhile opened or changed something else. */
export async function openStored({ key, title }: Listing, fallBack?: () => void): Promise<void> {
  const before = useDocState.getState();
  const opening = new AbortController();
  showTask({ text: `Opening ${shortened(title)}`, cancel: () => opening.abort() });
  try {
    const { record, parts } = await fetchRecord(key);
    const doc = await ask("readStored", { record, parts }, { signal: opening.signal });
    const now = useDocState.getState();
    if (!isDocRecord(record) || now.id !== before.id || now.doc.graph !== before.doc.graph) return;
    const isThisRecord = (id: string): boolean => homes.get(id)?.key === key;
    const id = [...homes.keys()].findLast(isThisRecord) ?? `${key}/${homes.size}`;
    homes.set(id, { key, fingerprint: record.fingerprint, work: record.work });
    knowParts(doc, record, parts);
    openDoc(doc, firstViewOf(doc.graph), id);
  } catch (error) {
    fallBack?.();
    if (!wasCancelled(error)) showError({ text: `Could not open ${shortened(title)}. ${messageOf(error)}` });
  } finally {
    showTask();
  }
}

/** Opens this tab's own document, or else the latest, or else what `fallBack` opens. */
export async function restore(fallBack: () => void, { ownOnly = false } = {}): Promise<void> {
  const ownKey = readNote()?.key;
  let untouched = currentDoc();
  const showSomething = (): void => {
    if (currentDoc() !== BLANK_DOC) return;
    fallBack();
    untouched = currentDoc();
  };
  if (!hasSavedBefore()) showSomething();
  const patience = setTimeout(showSomething, LONGEST_WAIT_MS);
  const records = await listRecords().catch((): Listing[] => []);
  clearTimeout(patience);

  const wanted = records.find(({ key }) => key === ownKey) ?? (ownOnly ? undefined : records.at(0));
  if (wanted && currentDoc() === untouched) await openStored(wanted, showSomething);
  else showSomething();
}

/** Whether this tab has been at this very address before. */
export const isReload = (): boolean => readNote()?.address === location.href;

/** A reload that comes right after an edit may be of the address before it. The tab's note has the last one. */
export function catchUpAddress(): void {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const last = navigation?.type === "reload" && !isEmbedded() ? readNote()?.address : undefined;
  if (last?.split("#")[0] === pageAddress()) history.replaceState(history.state, "", last);
}

/** After a reload, the document from the address goes on in the record that it had. */
export function carryOn(): void {
  const note = readNote();
  if (!note || !isReload()) return;
  homes.set(useDocState.getState().id, { key: note.key, fingerprint: note.fingerprint, work: note.work });
}
