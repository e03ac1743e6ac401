// The way in for any file: a document of our own opens whole, and the rest is left to the graph formats.
import { decode, type Decoded } from "../formats/decode";
import { unfenced } from "../formats/foreign";
import { readDecoded, type Reading, type ReadOptions } from "../formats/read";
import { linkCount, nodeCount } from "../graph/graph";
import { counted } from "../graph/words";
import type { Doc } from "./document";
import { isLesson } from "./lesson/lesson";
import { isSavedText, readSaved } from "./saved";
import { outOfPage } from "./savedPage";

export interface FileReading extends Reading {
  /** The whole document, when the file is a saved one. */
  readonly doc?: Doc;
}

/** Spares a large graph from being searched for a lesson's marks. */
const LARGEST_LESSON = 4 * 2 ** 20;

export const readDocument = (input: Uint8Array | string, options: ReadOptions = {}): FileReading =>
  documentIn(decode(input, options.encoding), options);

/** As `readDocument`, but a lesson comes back as its text. */
export function readAnything(
  input: Uint8Array | string,
  options: ReadOptions,
): FileReading | { lesson: string } {
  const decoded = decode(input, options.encoding);
  const { text } = decoded;
  return text.length <= LARGEST_LESSON && isLesson(text) ? { lesson: text } : documentIn(decoded, options);
}

function documentIn(decoded: Decoded, options: ReadOptions): FileReading {
  const text = unfenced(outOfPage(decoded.text));
  if ((options.format ?? "json") !== "json" || !isSavedText(text)) return readDecoded(decoded, options);
  const doc = readSaved(text);
  const { graph, positions } = doc;
  options.onProgress?.(1);
  return {
    doc,
    graph,
    positions,
    summary: `Saved document, ${counted(nodeCount(graph), "node")}, ${counted(linkCount(graph), "link")}`,
    notices: [],
    doubtful: false,
    choices: { format: "json", encoding: decoded.encoding, direction: "forward" },
  };
}
