// The documents in IndexedDB: `record/KEY`, `graph/KEY` and `places/KEY`, always changed in one transaction.
import { createStore, getMany, promisifyRequest } from "idb-keyval";
import { isDocRecord, isListing, PART_NAMES, type Listing } from "../../document/record";
import type { DocumentStore } from "../../state/ports";

const inStore = createStore("pagerank-explorer", "documents");

const entriesOf = (key: string): string[] => ["record", ...PART_NAMES].map((name) => `${name}/${key}`);

async function listIn(store: IDBObjectStore): Promise<Listing[]> {
  const all: unknown[] = await promisifyRequest(store.getAll(IDBKeyRange.bound("record/", "record/\uffff")));
  return all.filter(isListing).sort((a, b) => b.savedAt - a.savedAt);
}

export const database: DocumentStore = {
  list: async () => inStore("readonly", listIn),

  async fetch(key) {
    const [record, graph, places] = await getMany<unknown>(entriesOf(key), inStore);
    return { record, parts: { graph, places } };
  },

  put: async (record, parts, expected) =>
    inStore("readwrite", async (store) => {
      const before: unknown = await promisifyRequest(store.get(`record/${record.key}`));
      if (before !== undefined && !(isDocRecord(before) && before.fingerprint === expected)) return false;
      for (const name of PART_NAMES) {
        if (before?.digests[name] !== record.digests[name]) store.put(parts[name], `${name}/${record.key}`);
      }
      store.put(record, `record/${record.key}`);
      await promisifyRequest(store.transaction);
      return true;
    }),

  remove: async (choose) =>
    inStore("readwrite", async (store) => {
      for (const { key } of choose(await listIn(store)))
        entriesOf(key).forEach((entry) => store.delete(entry));
      await promisifyRequest(store.transaction);
    }),
};
