// The bulky parts of a stored document, written and read away from the page.
import type { Doc } from "../../formats/document";
import { readRecord, writePart, type Parts } from "../../formats/record";
import type { Graph } from "../../graph/graph";
import { bytesOf } from "../blobs";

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

/** `names` is the ids and labels as JSON, which the page sends several times faster than a list of strings. */
export const writeGraphPart = ({
  names,
  ...links
}: Omit<Graph, "ids" | "labels"> & { names: string }): StoredPart =>
  storable({ graph: { ...links, ...(JSON.parse(names) as Pick<Graph, "ids" | "labels">) } });

export const writePlacesPart = (places: Pick<Doc, "positions" | "pinned">): StoredPart => storable(places);

function textOf(content: unknown): unknown {
  const bytes = content instanceof Blob && bytesOf(content);
  return bytes ? new TextDecoder().decode(bytes) : content;
}

export const readStored = ({ record, parts }: { record: unknown; parts: Parts<unknown> }): Doc =>
  readRecord({ record, parts: { graph: textOf(parts.graph), places: textOf(parts.places) } });
