// What this tab alone keeps through a reload, and its note of which document it had open.
import * as v from "valibot";
import { ports } from "../ports";

const NOTE_KEY = "pagerank-explorer:tab";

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
    return v.parse(schema, JSON.parse(ports.storage.tab.get(key) ?? ""));
  } catch {
    return undefined;
  }
}

/** Through a reload. Undefined forgets it. */
export const keepInTab = (key: string, value?: object): void =>
  ports.storage.tab.set(key, value && JSON.stringify(value));
