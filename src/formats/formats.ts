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
  readonly label: string;
  /** Whether a text that starts like this is surely in the format. Arrow text and rows of cells are what is left. */
  readonly recognise?: (head: string) => boolean;
  readonly read: (source: Source, draft: Draft) => void;
}

/** Detection tries them in this order. */
export const FORMATS: Readonly<Record<FormatName, Format>> = {
  graphml: { label: "GraphML", recognise: isGraphml, read: readGraphml },
  gexf: { label: "GEXF", recognise: isGexf, read: readGexf },
  mtx: { label: "Matrix Market", recognise: isMtx, read: readMtx },
  dot: { label: "DOT", recognise: isDot, read: readDot },
  gml: { label: "GML", recognise: isGml, read: readGml },
  mermaid: { label: "Mermaid flowchart", recognise: isMermaid, read: readMermaid },
  matrix: { label: "Adjacency matrix", recognise: isBracketed, read: readMatrix },
  json: { label: "JSON", recognise: isJson, read: readJson },
  pajek: { label: "Pajek", recognise: isPajek, read: readPajek },
  adjacency: { label: "Adjacency list", recognise: hasColonLists, read: readAdjacency },
  arrows: { label: "Arrow text", read: ({ text }, draft) => readArrows(text, draft) },
  edges: { label: "Edge list", read: readEdges },
};
