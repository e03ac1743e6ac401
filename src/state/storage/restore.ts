// Bringing a stored document back: from the recent list, or when the page opens.
import { BLANK_DOC } from "../../formats/document";
import { isDocRecord, type Listing } from "../../formats/record";
import { messageOf } from "../../graph/errors";
import { shortened } from "../../graph/words";
import { ask, wasCancelled } from "../../worker/door";
import { currentDoc, useDocState } from "../document";
import { showError, showTask } from "../messages";
import { openDoc, openFirstExample } from "../open";
import { hasSavedBefore, homes } from "./autosave";
import { fetchRecord, listRecords } from "./database";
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
    const doc = await ask("readRecord", { record, parts }, { signal: opening.signal });
    const now = useDocState.getState();
    if (!isDocRecord(record) || now.id !== before.id || now.doc.graph !== before.doc.graph) return;
    const isThisRecord = (id: string): boolean => homes.get(id)?.key === key;
    const id = [...homes.keys()].findLast(isThisRecord) ?? `${key}/${homes.size}`;
    homes.set(id, { key, fingerprint: record.fingerprint, work: record.work });
    openDoc(doc, {}, id);
  } catch (error) {
    fallBack?.();
    if (!wasCancelled(error)) showError({ text: `Could not open ${shortened(title)}. ${messageOf(error)}` });
  } finally {
    showTask();
  }
}

/** Opens this tab's own document, or else the latest, or else the first example. */
export async function restore(): Promise<void> {
  const ownKey = readNote()?.key;
  let untouched = currentDoc();
  const showExample = (): void => {
    if (currentDoc() !== BLANK_DOC) return;
    openFirstExample();
    untouched = currentDoc();
  };
  if (!hasSavedBefore()) showExample();
  const patience = setTimeout(showExample, LONGEST_WAIT_MS);
  const records = await listRecords().catch((): Listing[] => []);
  clearTimeout(patience);

  const wanted = records.find(({ key }) => key === ownKey) ?? records.at(0);
  if (wanted && currentDoc() === untouched) await openStored(wanted, showExample);
  else showExample();
}

/** After a reload, the document from the address goes on in the record that it had. */
export function carryOn(fragment: string): void {
  const note = readNote();
  if (note?.fragment !== fragment) return;
  homes.set(useDocState.getState().id, { key: note.key, fingerprint: note.fingerprint, work: note.work });
}
