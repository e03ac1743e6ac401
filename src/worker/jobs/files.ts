import type { Doc } from "../../document/document";
import { readAnything, readDocument, type FileReading } from "../../document/readFile";
import { writeSaved } from "../../document/saved";
import { parseArrows, writeArrows } from "../../formats/arrows";
import { checkSize } from "../../formats/decode";
import { writePython } from "../../formats/python";
import { previewFile, type Preview, type Reading, type ReadOptions } from "../../formats/read";
import { writeRanks, writeSteps, type RankColumn } from "../../formats/results";
import { WRITERS, type Annotations, type WriterName } from "../../formats/write";
import { InputError } from "../../graph/errors";
import { toOurUnits } from "../../graph/geometry";
import type { Graph } from "../../graph/graph";
import type { Settings } from "../../rank/settings";
import { bytesOf } from "../blobs";
import { modelOf } from "../models";
import type { Emit } from "../protocol";

export { readStored, writeGraphPart, writePlacesPart } from "./records";

interface FileRequest {
  /** A file crosses to the worker as a handle, so the page never holds its bytes. */
  readonly source: Blob | string;
  readonly options: ReadOptions;
}

function contentOf(source: Blob | string): Uint8Array | string {
  if (typeof source === "string") return source;
  checkSize(source.size);
  const bytes = bytesOf(source);
  if (!bytes) throw new InputError("It is a folder, or it has been moved or changed since it was chosen.");
  return bytes;
}

export function readFile(
  { source, options }: FileRequest,
  onProgress: Emit<number>,
): FileReading | { lesson: string } {
  const reading = readAnything(contentOf(source), { ...options, onProgress: (part) => onProgress(part) });
  return "lesson" in reading ? reading : { ...reading, positions: toOurUnits(reading.positions) };
}

export const previewRows = ({ source, options }: FileRequest): Preview =>
  previewFile(contentOf(source), options);

/** What reading the file would give, without the graph. */
export function tryFile({ source, options }: FileRequest): Pick<Reading, "summary" | "notices"> {
  const { summary, notices } = readDocument(contentOf(source), options);
  return { summary, notices };
}

export const readArrowText = ({ text }: { text: string }): ReturnType<typeof parseArrows> =>
  parseArrows(text);

export const writeArrowText = ({ graph }: { graph: Graph }): string => writeArrows(graph);

const fileOf = (text: string, type: string): Blob => new Blob([text], { type: `${type};charset=utf-8` });

export const exportRanks = ({ graph, columns }: { graph: Graph; columns: readonly RankColumn[] }): Blob =>
  fileOf(writeRanks(graph, columns), "text/csv");

export function exportSteps(run: { graph: Graph; settings: Settings; lastRanks: Float64Array }): Blob {
  return fileOf(writeSteps(run.graph, modelOf(run.graph, run.settings), run.lastRanks), "text/csv");
}

export function exportGraph({
  graph,
  format,
  ...annotations
}: Annotations & { graph: Graph; format: WriterName }): Blob {
  return fileOf(WRITERS[format].write(graph, annotations), WRITERS[format].mimeType);
}

export const exportPython = ({ graph, settings }: { graph: Graph; settings: Settings }): Blob =>
  fileOf(writePython(graph, settings), "text/x-python");

export const exportDoc = (doc: Doc): Blob => fileOf(writeSaved(doc), "application/json");
