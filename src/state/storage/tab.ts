// What belongs to this tab alone: the records that it may write, and which document it had open.
import * as v from "valibot";

const NOTE_KEY = "pagerank-explorer:tab";

/** After a reload, the page that has just gone may take a moment to let go. */
const CLAIM_WAIT_MS = 500;

const claims = new Map<string, Promise<boolean>>();

/** Whether this tab may write the record. The first tab to ask holds it until that tab closes. */
export function claim(key: string): Promise<boolean> {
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

const Note = v.object({
  key: v.string(),
  fingerprint: v.optional(v.string()),
  work: v.boolean(),
  /** The page's address as it was left. */
  address: v.optional(v.string()),
});
export type Note = v.InferOutput<typeof Note>;

export const readNote = (): Note | undefined => recallInTab(NOTE_KEY, Note);

/** Without a note, a reload opens the latest document. */
export const leaveNote = (note: Note): void => keepInTab(NOTE_KEY, note);

/** Undefined if there is nothing of this shape, or storage is blocked. */
export function recallInTab<Value>(key: string, schema: v.GenericSchema<unknown, Value>): Value | undefined {
  try {
    return v.parse(schema, JSON.parse(sessionStorage.getItem(key) ?? ""));
  } catch {
    return undefined;
  }
}

/** Through a reload. Undefined forgets it. */
export function keepInTab(key: string, value?: object): void {
  try {
    if (value) sessionStorage.setItem(key, JSON.stringify(value));
    else sessionStorage.removeItem(key);
  } catch {
    // See `recallInTab`.
  }
}
