/** Apart from the readers, which the page itself never loads. */
export const FORMAT_LABELS = {
  arrows: "Arrow text",
  edges: "Edge list",
  matrix: "Adjacency matrix",
  adjacency: "Adjacency list",
  graphml: "GraphML",
  gexf: "GEXF",
  gml: "GML",
  pajek: "Pajek",
  mtx: "Matrix Market",
  dot: "DOT",
  mermaid: "Mermaid flowchart",
  json: "JSON",
  typed: "Typed links",
  course: "Course file",
};

export const FORMAT_NAMES = Object.keys(FORMAT_LABELS) as FormatName[];

export const SEPARATORS = {
  tab: { label: "Tabs", character: "\t" },
  semicolon: { label: "Semicolons", character: ";" },
  comma: { label: "Commas", character: "," },
  bar: { label: "Bars", character: "|" },
  spaces: { label: "Spaces", character: " " },
} as const;

export const separatorOf = (character?: string): Separator | undefined =>
  (Object.keys(SEPARATORS) as Separator[]).find((name) => SEPARATORS[name].character === character);

/** The keys are those of `TextDecoder`. */
export const ENCODINGS: Readonly<Record<Encoding, { label: string }>> = {
  "utf-8": { label: "UTF-8" },
  "utf-16le": { label: "UTF-16, little-endian" },
  "utf-16be": { label: "UTF-16, big-endian" },
  "windows-1252": { label: "Windows-1252 (Western)" },
  "windows-1250": { label: "Windows-1250 (Central European)" },
  "windows-1251": { label: "Windows-1251 (Cyrillic)" },
  macintosh: { label: "Mac Roman" },
  shift_jis: { label: "Shift JIS (Japanese)" },
  gb18030: { label: "GB 18030 (Chinese)" },
};

export type FormatName = keyof typeof FORMAT_LABELS;
export type Separator = keyof typeof SEPARATORS;
/** One of `ENCODINGS`, or any other that an XML file declares and `TextDecoder` knows. */
export type Encoding = string;
export type Direction = "forward" | "reverse" | "both";

/** Which columns of an edge list hold what, counted from 0. Without `weight`, every link has weight 1. */
export interface Columns {
  readonly source: number;
  readonly target: number;
  readonly weight?: number;
}

/** Keeps the rows that have one of the values under this heading. */
export interface RowCondition {
  readonly column: string;
  readonly values: readonly string[];
}

/** How a file was taken. Only rows of cells have a separator and a header, and only an edge list has columns. */
export interface ReadChoices {
  readonly format: FormatName;
  /** Which of the readings on offer: see `Offer`. */
  readonly way?: string;
  readonly encoding: Encoding;
  readonly separator?: Separator;
  readonly header?: boolean;
  readonly columns?: Columns;
  /** `reverse` turns every link round, and so transposes a matrix. */
  readonly direction: Direction;
  /** A row of an edge list is kept if it meets them all. */
  readonly where?: readonly RowCondition[];
  /** Keeps the rows with both ends on the commonest source host. */
  readonly withinSite?: boolean;
}

/** Whatever is left out is found from the content. */
export interface ReadOptions extends Partial<ReadChoices> {
  readonly fileName?: string;
  /** The files are all that a folder holds, named by their paths in it. */
  readonly isFolder?: boolean;
  readonly onProgress?: (fraction: number) => void;
}

/** "csv" for "Links.CSV"; empty where there is none. */
export const extensionOf = ({ fileName = "" }: ReadOptions): string =>
  /\.(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? "";
