import type { Doc } from "../../document/document";
import { readAnything, readDocument, type FileReading } from "../../document/readFile";
import { orFolder, type FolderReading } from "../../document/readFolder";
import { writeSaved } from "../../document/saved";
import { noticesOfLooseNames, parseArrows, writeArrows } from "../../formats/grammars/arrowText";
import { accountOf, type TextPart } from "../../formats/judge/account";
import { NodeTableAlone } from "../../formats/judge/nodeTable";
import { writePython } from "../../formats/writers/python/index";
import {
  previewFile,
  type NamedFile,
  type Preview,
  type Reading,
  type ReadOptions,
} from "../../formats/read";
import { factsOf, writeRanks, writeSteps, type RankColumn } from "../../formats/writers/results";
import { WRITERS, type Annotations, type WriterName } from "../../formats/write";
import { toOurUnits } from "../../graph/geometry";
import type { Graph } from "../../graph/graph";
import type { Settings } from "../../rank/settings";
import type { Groups } from "../../study/groups/groups";
import { modelOf } from "../models";
import type { Emit } from "../protocol";
import type { Reel } from "../gifFrames";

export { readStored, writeGraphPart, writePlacesPart } from "./records";

export interface FileRequest {
  /** The client turns a blob into bytes on its way in. */
  readonly files: readonly { readonly name?: string; readonly content: Blob | NamedFile["content"] }[];
  readonly options: ReadOptions;
}

const contentsOf = ({ files }: FileRequest): NamedFile[] => files as NamedFile[];

export async function readFile(
  request: FileRequest,
  onProgress: Emit<number>,
): Promise<FileReading | FolderReading | { lesson: string } | { nodeTable: true }> {
  try {
    const options = { ...request.options, onProgress: (part: number) => onProgress(part) };
    const reading = await orFolder(() => readAnything(contentsOf(request), options), options);
    return "lesson" in reading ? reading : { ...reading, positions: toOurUnits(reading.positions) };
  } catch (error) {
    if (error instanceof NodeTableAlone) return { nodeTable: true };
    throw error;
  }
}

export const previewRows = (request: FileRequest): Preview =>
  previewFile(contentsOf(request), request.options);

interface Tried extends Pick<Reading, "summary" | "notices" | "choices" | "rivals"> {
  /** Only of a short text. */
  readonly shown?: { readonly graph: Graph; readonly parts: readonly TextPart[] };
}

/** What reading the file would give. */
export function tryFile(request: FileRequest): Tried {
  const reading = readDocument(contentsOf(request), request.options);
  const { summary, notices, choices, rivals, graph, text } = reading;
  return {
    summary,
    notices,
    choices,
    rivals,
    shown: text === undefined ? undefined : { graph, parts: accountOf(reading) },
  };
}

export function readArrowText({ text }: { text: string }): ReturnType<typeof parseArrows> {
  const { graph, notices } = parseArrows(text);
  return { graph, notices: [...notices, ...noticesOfLooseNames(text)] };
}

export const writeArrowText = ({ graph }: { graph: Graph }): string => writeArrows(graph);

const fileOf = (text: string, type: string): Blob => new Blob([text], { type: `${type};charset=utf-8` });

interface RankTable {
  readonly graph: Graph;
  readonly columns: readonly RankColumn[];
}

export const exportRanks = ({ graph, columns }: RankTable): Blob =>
  fileOf(writeRanks(graph, columns), "text/csv");

/** The ranks, with all that is known of each node. No group is gathered into Other. */
export const exportRankTable = ({ graph, columns, groups }: RankTable & { groups?: Groups }): Blob =>
  fileOf(writeRanks(graph, columns, factsOf(graph, groups?.unfolded ?? groups)), "text/csv");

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

/** The painter and the encoder are evaluated only once an animation is wanted. */
export const exportFrames = async (reel: Reel): Promise<Uint8Array<ArrayBuffer>[]> =>
  (await import("../gifFrames")).gifFrames(reel);
