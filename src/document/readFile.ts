// The way in for any file: a document of our own opens whole, and the rest is left to the graph formats.
import type { Decoded } from "../formats/text/decode";
import { unfenced } from "../formats/text/foreign";
import { readFiles, type Input, type Reading, type ReadOptions } from "../formats/read";
import { leavesRowsOut } from "../formats/tables/rowFilter";
import { InputError } from "../graph/errors";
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

export const readDocument = (input: Input, options: ReadOptions = {}): FileReading =>
  readFiles(input, options, (decoded) => savedIn(decoded, options));

/** As `readDocument`, but a lesson comes back as its text. */
export const readAnything = (input: Input, options: ReadOptions): FileReading | { lesson: string } =>
  readFiles(input, options, (decoded) =>
    isLesson(decoded.text) ? { lesson: decoded.text } : savedIn(decoded, options),
  );

function savedIn(decoded: Decoded, options: ReadOptions): FileReading | undefined {
  const text = unfenced(outOfPage(decoded.text));
  if ((options.format ?? "json") !== "json" || !isSavedText(text)) return undefined;
  if (leavesRowsOut(options)) throw new InputError("A saved document has no rows to leave out.");
  const doc = readSaved(text);
  const { graph, positions } = doc;
  options.onProgress?.(1);
  return {
    doc,
    graph,
    positions,
    summary: `Saved document, ${counted(nodeCount(graph), "node")}, ${counted(linkCount(graph), "link")}`,
    notices: [],
    choices: { format: "json", encoding: decoded.encoding, direction: "forward" },
  };
}
