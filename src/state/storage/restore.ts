// Bringing a stored document back: from the recent list, or when the page opens.
import { BLANK_DOC } from "../../document/document";
import { isDocRecord, type Listing } from "../../document/record";
import { messageOf } from "../../graph/errors";
import { shortened } from "../../graph/words";
import { wasCancelled } from "../../worker/ask";
import { ask, ports } from "../ports";
import { currentDoc, useDocState } from "../document/document";
import { homes } from "../document/homes";
import { isOpening, openInTurn } from "../opening/latest";
import { firstViewOf, openDoc } from "../opening/open";
import { showError } from "../view/messages";
import { isEmbedded, pageAddress } from "../view/location";
import { hasSavedBefore, isUnsaved, saveNow } from "./autosave";
import { recallGroups } from "./groups";
import { knowParts } from "./parts";
import { readNote } from "./tab";

/** How long a returning reader's page stays blank for storage to answer. */
const LONGEST_WAIT_MS = 700;

/** Does not open it if the user has meanwhile opened or drawn something else. */
export function openStored({ key, title }: Listing, fallBack?: () => void): Promise<void> {
  return openInTurn(async ({ signal, show }) => {
    const before = currentDoc();
    const isTabsOwn = key === readNote()?.key;
    show(`Opening ${shortened(title)}`);
    try {
      await saveNow();
      const { record, parts } = await ports.storage.documents.fetch(key);
      const doc = await ask("readStored", { record, parts }, { signal });
      if (!isDocRecord(record) || currentDoc().graph !== before.graph) return;
      const isThisRecord = (id: string): boolean =>
        homes.get(id)?.key === key && homes.get(id)?.fingerprint === record.fingerprint && !isUnsaved(id);
      const id = [...homes.keys()].findLast(isThisRecord) ?? `${key}/${homes.size}`;
      homes.set(id, { key, fingerprint: record.fingerprint, work: record.work });
      knowParts(doc, record, parts);
      openDoc(doc, { ...firstViewOf(doc.graph), ...(isTabsOwn && recallGroups(doc.graph)) }, id);
    } catch (error) {
      fallBack?.();
      if (!wasCancelled(error))
        showError({ text: `Could not open ${shortened(title)}. ${messageOf(error)}` });
    }
  });
}

/** Opens this tab's own document, or else the latest, or else what `fallBack` opens. */
export async function restore(fallBack: () => void, { ownOnly = false } = {}): Promise<void> {
  const ownKey = readNote()?.key;
  let untouched = currentDoc();
  const isUntouched = (): boolean => currentDoc() === untouched && !isOpening();
  const showSomething = (): void => {
    if (currentDoc() !== BLANK_DOC) return;
    fallBack();
    untouched = currentDoc();
  };
  if (!hasSavedBefore()) showSomething();
  const stopWaiting = ports.clock.after(LONGEST_WAIT_MS, showSomething);
  const records = await ports.storage.documents.list().catch((): Listing[] => []);
  stopWaiting();

  const wanted = records.find(({ key }) => key === ownKey) ?? (ownOnly ? undefined : records.at(0));
  if (wanted && isUntouched()) await openStored(wanted, showSomething);
  else showSomething();
}

/** Whether this tab has been at this very address before. */
export const isReload = (): boolean => readNote()?.address === ports.address.read();

/** A reload that comes right after an edit may be of the address before it. The tab's note has the last one. */
export function catchUpAddress(): void {
  const last = ports.address.wasReloaded && !isEmbedded() ? readNote()?.address : undefined;
  if (last?.split("#")[0] === pageAddress()) ports.address.replace(last);
}

/** After a reload, the document from the address goes on in the record that it had. */
export function carryOn(): void {
  const note = readNote();
  if (!note || !isReload()) return;
  homes.set(useDocState.getState().id, { key: note.key, fingerprint: note.fingerprint, work: note.work });
}
