// The table of formats that a graph is written in. `readGraph` reads each back to the same graph.
import type { Graph } from "../graph/graph";
import { NOT_TEXT, refuseNames, type Annotations } from "./writers/annotations";
import { writeArrows } from "./writers/arrows";
import { writeDot } from "./writers/dot";
import { writeEdges } from "./writers/edges";
import { writeGexf } from "./writers/gexf";
import { writeGraphml } from "./writers/graphml";

export type { Annotations };

export interface Writer {
  readonly label: string;
  /** Without the dot. */
  readonly extension: string;
  readonly mimeType: string;
  /** Throws an InputError if the format cannot hold some name. */
  readonly write: (graph: Graph, annotations: Annotations) => string;
}

function writeArrowFile(graph: Graph): string {
  refuseNames(graph, NOT_TEXT, "A text file");
  return `${writeArrows(graph, "\n", true)}\n`;
}

export type WriterName = "arrows" | "csv" | "graphml" | "gexf" | "dot";

export const WRITERS: Readonly<Record<WriterName, Writer>> = {
  arrows: { label: "Arrow text", extension: "txt", mimeType: "text/plain", write: writeArrowFile },
  csv: { label: "CSV", extension: "csv", mimeType: "text/csv", write: writeEdges },
  graphml: {
    label: "GraphML",
    extension: "graphml",
    mimeType: "application/graphml+xml",
    write: writeGraphml,
  },
  gexf: { label: "GEXF", extension: "gexf", mimeType: "application/gexf+xml", write: writeGexf },
  dot: { label: "DOT", extension: "dot", mimeType: "text/vnd.graphviz", write: writeDot },
};
