// Text that holds a graph in some other way than as its whole content, in a format that is read.
import { InputError } from "../../graph/errors";
import { countLineEnds } from "./lines";

const EXPORT = "export the graph as GraphML or as an edge list";

/** Formats that are not read, and that would otherwise pass for arrow text or a table. */
const UNREAD: readonly (readonly [start: RegExp, what: string])[] = [
  [
    /^(?:<\?xml[^>]*>\s*)?(?:<!doctype (?:html|svg)|<html|<svg)\b/i,
    "a web page or a picture, not a graph file: if it was downloaded, fetch the raw file instead; for the links among pages, open their folder",
  ],
  [/^<\?xml\b|^<\w+\s+[\w:]+=["']/, `XML, but neither GraphML nor GEXF: ${EXPORT}`],
  [/^nodedef> ?name\b/i, `in the GDF format, which is not read: ${EXPORT}`],
  [/^dl[\s,]+n[rc]? ?= ?\d/i, `in UCINET's DL format, which is not read: ${EXPORT}`],
  [/^(?:#.*[\r\n]+){0,9}LEDA\.GRAPH\s/, `in LEDA's format, which is not read: ${EXPORT}`],
  [
    /^(?:<Compressed Sparse|<COOrdinate|\(\d+, ?\d+\)[ \t]+[\d.]+\s)/,
    "a sparse matrix as it is printed, which may leave entries out: save it in the Matrix Market format",
  ],
  [/^\(tlp "/, `in Tulip's format, which is not read: ${EXPORT}`],
  [
    /^(?:#.*[\r\n]+){0,9}\S+ \d+[\r\n]+\S+ \{.*\}[\r\n]/,
    `a multi-line adjacency list, which is not read: ${EXPORT}`,
  ],
  [
    /^(?:sequenceDiagram|classDiagram|stateDiagram(?:-v2)?|erDiagram|@startuml)\s/,
    "a diagram of a kind that is not read: of Mermaid's, only flowcharts are",
  ],
  [/^version https:\/\/git-lfs\./, "only a Git LFS pointer: fetch the file that it stands for"],
];

export function refuseUnread(head: string, extension: string): void {
  const lgl = extension === "lgl" ? `in the LGL format, which is not read: ${EXPORT}` : undefined;
  const what = lgl ?? UNREAD.find(([start]) => start.test(head))?.[1];
  if (what) throw new InputError(`This file is ${what}.`);
}

/** The inside of a Markdown code fence that starts the text or holds a diagram, on the same lines; else the text. */
export function unfenced(written: string): string {
  // What a terminal printed may still have the codes of its colours.
  const text = written.includes("\u001b[") ? written.replace(/(?!\s)\p{Cc}\[[\d;]*m/gu, "") : written;
  const head = text.slice(0, 100_000);
  // A PDF has the tall brackets round a matrix in pieces, one to a line.
  if (/^[^\n]{0,20}[⎛⎡]/m.test(head)) return text.replace(/[⎛-⎦]/g, "");
  const fence =
    /^[ \t]{0,8}(`{3,9}|~{3,9}|:::) ?\{?(?:mermaid|dot|graphviz)\b.*/m.exec(head) ??
    /^\s{0,99}(`{3,9})[\w ]{0,20}(?=[\r\n])/.exec(head);
  if (!fence) return text;
  const start = fence.index + fence[0].length;
  const end = text.indexOf(fence[1], start);
  return "\n".repeat(countLineEnds(text, 0, start)) + text.slice(start, end < 0 ? undefined : end);
}
