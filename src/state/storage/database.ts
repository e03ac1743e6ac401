// The documents in IndexedDB: `record/KEY`, `graph/KEY` and `places/KEY`, always changed in one transaction.
import { createStore, delMany, getMany, promisifyRequest } from "idb-keyval";
import {
  isDocRecord,
  isListing,
  PART_NAMES,
  type DocRecord,
  type Listing,
  type RecordParts,
} from "../../document/record";

/** Each kind has its own allowance, so that browsing examples and files pushes no work out. */
export const MOST_STORED = { work: 15, lookedAt: 8 } as const;

const documents = createStore("pagerank-explorer", "documents");

const entriesOf = (key: string): string[] => ["record", ...PART_NAMES].map((name) => `${name}/${key}`);

async function listIn(store: IDBObjectStore): Promise<Listing[]> {
  const all: unknown[] = await promisifyRequest(store.getAll(IDBKeyRange.bound("record/", "record/\uffff")));
  return all.filter(isListing).sort((a, b) => b.savedAt - a.savedAt);
}

/** The latest first. */
export const listRecords = async (): Promise<Listing[]> => documents("readonly", listIn);

export async function fetchRecord(key: string): Promise<{ record: unknown; parts: RecordParts<unknown> }> {
  const [record, graph, places] = await getMany<unknown>(entriesOf(key), documents);
  return { record, parts: { graph, places } };
}

export const removeRecord = async (key: string): Promise<void> => delMany(entriesOf(key), documents);

function surplus(records: readonly DocRecord[]): DocRecord[] {
  return [
    ...records.filter(({ work }) => work).slice(MOST_STORED.work),
    ...records.filter(({ work }) => !work).slice(MOST_STORED.lookedAt),
  ];
}

/** Writes only the parts that differ. False, with nothing written, if the key holds other than what is `expected`. */
export async function putRecord(
  record: DocRecord,
  parts: RecordParts<string | Blob>,
  expected?: string,
): Promise<boolean> {
  return documents("readwrite", async (store) => {
    const records = (await listIn(store)).filter(isDocRecord);
    const before: unknown = await promisifyRequest(store.get(`record/${record.key}`));
    if (before !== undefined && !(isDocRecord(before) && before.fingerprint === expected)) return false;

    for (const name of PART_NAMES) {
      if (before?.digests[name] !== record.digests[name]) store.put(parts[name], `${name}/${record.key}`);
    }
    store.put(record, `record/${record.key}`);
    const others = records.filter(({ key }) => key !== record.key);
    for (const { key } of surplus([record, ...others]))
      entriesOf(key).forEach((entry) => store.delete(entry));
    await promisifyRequest(store.transaction);
    return true;
  });
}
