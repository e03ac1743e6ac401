import { parseArrows, writeArrows } from "../../formats/arrows";
import { readGraph, type Reading, type ReadOptions } from "../../formats/read";
import { toOurUnits } from "../../graph/geometry";
import type { Graph } from "../../graph/graph";
import type { Emit } from "../protocol";

export function readFile(
  { content, options }: { content: Uint8Array | string; options: ReadOptions },
  onProgress: Emit<number>,
): Reading {
  const reading = readGraph(content, { ...options, onProgress: (fraction) => onProgress(fraction) });
  return { ...reading, positions: toOurUnits(reading.positions) };
}

export const readArrowText = ({ text }: { text: string }): ReturnType<typeof parseArrows> =>
  parseArrows(text);

export const writeArrowText = ({ graph }: { graph: Graph }): string => writeArrows(graph);
