// The table of formats that are read.
import type { Draft } from "./draft";
import type { FormatName } from "./options";
import { hasColonLists, readAdjacency } from "./readers/adjacency";
import { readArrows } from "./readers/arrows";
import { isBracketed } from "./readers/brackets";
import { isDot, readDot } from "./readers/dot";
import { readEdges } from "./readers/edges";
import { isGexf, readGexf } from "./readers/gexf";
import { isGml, readGml } from "./readers/gml";
import { isGraphml, readGraphml } from "./readers/graphml";
import { isJson, readJson } from "./readers/json";
import { readMatrix } from "./readers/matrix";
import { isMermaid, readMermaid } from "./readers/mermaid";
import { isMtx, readMtx } from "./readers/mtx";
import { isPajek, readPajek } from "./readers/pajek";
import type { Source } from "./source";

export interface Format {
  /** Whether a text that starts like this is surely in the format. Arrow text and rows of cells are what is left. */
  readonly recognise?: (head: string) => boolean;
  readonly read: (source: Source, draft: Draft) => void;
}

/** Detection tries them in this order. */
export const FORMATS: Readonly<Record<FormatName, Format>> = {
  graphml: { recognise: isGraphml, read: readGraphml },
  gexf: { recognise: isGexf, read: readGexf },
  mtx: { recognise: isMtx, read: readMtx },
  dot: { recognise: isDot, read: readDot },
  gml: { recognise: isGml, read: readGml },
  mermaid: { recognise: isMermaid, read: readMermaid },
  matrix: { recognise: isBracketed, read: readMatrix },
  json: { recognise: isJson, read: readJson },
  pajek: { recognise: isPajek, read: readPajek },
  adjacency: { recognise: hasColonLists, read: readAdjacency },
  arrows: { read: ({ text }, draft) => readArrows(text, draft) },
  edges: { read: readEdges },
};
