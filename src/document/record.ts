// A document as the browser stores it: a small record, and its two bulky parts apart, so that moving a slider
// does not write the graph again. All three texts are saved documents. Version 1 must always open.
import * as v from "valibot";
import { InputError } from "../graph/errors";
import { BLANK_DOC, type Doc } from "./document";
import { readSaved, writeSaved } from "./saved";

export const RECORD_VERSION = 1;

export const PART_NAMES = ["graph", "places"] as const;
export type RecordParts<Value> = Readonly<Record<(typeof PART_NAMES)[number], Value>>;

export interface RecordPart {
  readonly text: string;
  readonly digest: string;
}

/** What every version of the record has, so that a newer one can still be listed. */
const Listing = v.object({ version: v.number(), key: v.string(), title: v.string(), savedAt: v.number() });

const DocRecord = v.object({
  ...Listing.entries,
  version: v.literal(RECORD_VERSION),
  nodes: v.number(),
  links: v.number(),
  /** Of the first few nodes, to tell untitled graphs apart. Older records have none. */
  names: v.optional(v.array(v.string())),
  /** False for what was only looked at. */
  work: v.boolean(),
  /** Equal for equal documents. */
  fingerprint: v.string(),
  digests: v.object({ graph: v.string(), places: v.string() }),
  /** The saved document without its parts. */
  rest: v.string(),
});

export type Listing = v.InferOutput<typeof Listing>;
export type DocRecord = v.InferOutput<typeof DocRecord>;

export const isListing = (value: unknown): value is Listing => v.is(Listing, value);

export const isDocRecord = (value: unknown): value is DocRecord => v.is(DocRecord, value);

export const isNewer = ({ version }: Listing): boolean => version > RECORD_VERSION;

/** Two 32-bit multiplicative hashes. It tells texts apart; it keeps no secret. */
export function digestOf(text: string): string {
  let [first, second] = [0x811c9dc5, text.length];
  for (let at = 0; at < text.length; at++) {
    first = Math.imul(first ^ text.charCodeAt(at), 0x01000193);
    second = Math.imul(second ^ (second >>> 15) ^ text.charCodeAt(at), 0x5bd1e995);
  }
  return [first, second].map((hash) => (hash >>> 0).toString(16).padStart(8, "0")).join("");
}

export function writePart(fields: Partial<Doc>): RecordPart {
  const text = writeSaved({ ...BLANK_DOC, ...fields });
  return { text, digest: digestOf(text) };
}

export const writeRest = ({ title, example, settings, kept }: Doc): RecordPart =>
  writePart({ title, example, settings, kept });

export function readRecord({ record, parts }: { record: unknown; parts: RecordParts<unknown> }): Doc {
  if (isListing(record) && isNewer(record))
    throw new InputError(
      "It was saved by a newer PageRank Explorer, so open it with that one. It has been left as it is.",
    );
  if (!isDocRecord(record) || typeof parts.graph !== "string" || typeof parts.places !== "string")
    throw new InputError("The browser's copy of it is damaged or gone.");
  const { positions, pinned } = readSaved(parts.places);
  return {
    ...readSaved(record.rest),
    graph: readSaved(parts.graph).graph,
    positions,
    ...(pinned && { pinned }),
  };
}
