// The bulky parts of a stored document, written and read away from the page.
import type { Doc } from "../../document/document";
import { readRecord, writePart, type RecordParts } from "../../document/record";

export interface StoredPart {
  readonly content: string | Blob;
  readonly digest: string;
}

/** The page copies a text to store it, but only hands on a blob. Small parts stay text: Safari's private windows store no blobs. */
const LONGEST_TEXT = 2 ** 20;

function storable(fields: Partial<Doc>): StoredPart {
  const { text, digest } = writePart(fields);
  return { content: text.length > LONGEST_TEXT ? new Blob([text]) : text, digest };
}

export const writeGraphPart = ({ graph }: Pick<Doc, "graph">): StoredPart => storable({ graph });

export const writePlacesPart = (places: Pick<Doc, "positions" | "pinned">): StoredPart => storable(places);

const textOf = (content: unknown): unknown =>
  content instanceof Uint8Array ? new TextDecoder().decode(content) : content;

export const readStored = ({ record, parts }: { record: unknown; parts: RecordParts<unknown> }): Doc =>
  readRecord({ record, parts: { graph: textOf(parts.graph), places: textOf(parts.places) } });
