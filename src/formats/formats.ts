// The table of formats that are read. Detection tries them in the order of FORMAT_NAMES.
import type { Draft } from "./draft";
import type { FormatName } from "./options";
import { readArrows } from "./readers/arrows";
import { readEdges } from "./readers/edges";
import type { Source } from "./source";
import { InputError } from "../graph/errors";

export interface Format {
  readonly label: string;
  /** Whether a text that starts like this is in the format. Arrow text and tables are what is left. */
  readonly recognise?: (head: string) => boolean;
  readonly read: (source: Source, draft: Draft) => void;
}

const unread = (label: string): Format => ({
  label,
  read: () => {
    throw new InputError(`${label} is not read yet.`);
  },
});

export const FORMATS: Readonly<Record<FormatName, Format>> = {
  arrows: { label: "Arrow text", read: ({ text }, draft) => readArrows(text, draft) },
  edges: { label: "Edge list", read: readEdges },
  matrix: unread("Adjacency matrix"),
  adjacency: unread("Adjacency list"),
  graphml: unread("GraphML"),
  gexf: unread("GEXF"),
  gml: unread("GML"),
  pajek: unread("Pajek"),
  mtx: unread("Matrix Market"),
  dot: unread("DOT"),
  mermaid: unread("Mermaid flowchart"),
  json: unread("JSON"),
};
