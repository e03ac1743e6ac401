import type { KeyValues, StoragePort } from "../../state/ports";
import { database } from "./database";

/** After a reload, the page that has just gone may take a moment to let go. */
const CLAIM_WAIT_MS = 500;

/** Even naming a storage throws where it is barred. */
function keyValues(storage: () => Storage): KeyValues {
  function unlessBarred<Result>(work: (storage: Storage) => Result): Result | undefined {
    try {
      return work(storage());
    } catch {
      return undefined;
    }
  }
  return {
    get: (key) => unlessBarred((all) => all.getItem(key)) ?? undefined,
    set: (key, value) =>
      unlessBarred((all) => (value === undefined ? all.removeItem(key) : all.setItem(key, value))),
  };
}

const claims = new Map<string, Promise<boolean>>();

function claim(key: string): Promise<boolean> {
  const claimed =
    claims.get(key) ??
    new Promise<boolean>((answer) => {
      // Plain http has no locks. There a record is still never written over a change that this tab has not seen.
      if (!navigator.locks) return answer(true);
      const signal = AbortSignal.timeout(CLAIM_WAIT_MS);
      navigator.locks
        .request(`pagerank-explorer:${key}`, { signal }, () => new Promise(() => answer(true)))
        .catch(() => answer(!signal.aborted));
    });
  claims.set(key, claimed);
  return claimed;
}

export const storage: StoragePort = {
  documents: database,
  lasting: keyValues(() => localStorage),
  tab: keyValues(() => sessionStorage),
  claim,
  persist: () => void navigator.storage?.persist?.().catch(() => false),
};
