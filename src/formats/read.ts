// The way in for every graph file: decode it, find its format, read it, and say how it was taken.
import { InputError } from "../graph/errors";
import { linkCount, nodeCount, type Graph, type Positions } from "../graph/graph";
import { counted } from "../graph/words";
import { decode, type Decoded } from "./decode";
import { detectFormat, isMostlyCells } from "./detect";
import { Draft } from "./draft";
import { unfenced } from "./foreign";
import { FORMATS } from "./formats";
import { firstLines } from "./lines";
import { ENCODINGS, FORMAT_LABELS, SEPARATORS, type Choices, type ReadOptions } from "./options";
import { Source } from "./source";

export { FORMATS } from "./formats";
export { ENCODINGS, FORMAT_NAMES, SEPARATORS } from "./options";
export type { Choices, Columns, Direction, Encoding, FormatName, ReadOptions, Separator } from "./options";

export interface Reading {
  readonly graph: Graph;
  /** From the file, with y downwards, in its own units. */
  readonly positions: Positions;
  /** "Edge list, semicolons, 2,342 nodes, 57,544 links; 3 repeats merged" */
  readonly summary: string;
  /** Whole sentences. */
  readonly notices: string[];
  /** Whether a guess was made that the user should look at. */
  readonly doubtful: boolean;
  readonly choices: Choices;
}

export interface Preview {
  readonly choices: Choices;
  /** The first rows as they are split, the header included; for other formats, a line each. */
  readonly rows: string[][];
}

const PREVIEW = { rows: 8, columns: 40, characters: 300 };

export const readGraph = (input: Uint8Array | string, options: ReadOptions = {}): Reading =>
  readDecoded(decode(input, options.encoding), options);

export function readDecoded(decoded: Decoded, options: ReadOptions): Reading {
  const { source, choices } = open(decoded, options);
  if (!/\S/.test(source.text)) throw new InputError("The file is empty.");

  const draft = new Draft(options);
  if (decoded.guessed)
    draft.doubt(
      choices.encoding === "utf-8"
        ? "Some bytes do not fit the file's encoding, UTF-8, and were read as \ufffd."
        : `The file is not UTF-8, so its encoding was taken to be ${ENCODINGS[choices.encoding].label}.`,
    );
  if (choices.format === "arrows" && !options.format && isMostlyCells(source))
    draft.doubt(
      "Some line has an arrow, so this was read as arrow text, though most lines look like a table's.",
    );
  FORMATS[choices.format].read(source, draft);
  const graph = draft.finish();
  if (nodeCount(graph) === 0) throw new InputError("The file has no nodes.");
  options.onProgress?.(1);

  const parts = [
    FORMAT_LABELS[choices.format],
    choices.separator && SEPARATORS[choices.separator].label.toLowerCase(),
    counted(nodeCount(graph), "node"),
    counted(linkCount(graph), "link"),
  ];
  return {
    graph,
    positions: draft.positions,
    summary:
      parts.filter(Boolean).join(", ") +
      (draft.repeats > 0 ? `; ${counted(draft.repeats, "repeat")} merged` : ""),
    notices: draft.notices,
    doubtful: draft.doubtful,
    choices: { ...choices, direction: draft.direction },
  };
}

/** How a file would be taken, even one that `readGraph` refuses. A file that is not text has no rows. */
export function previewFile(input: Uint8Array | string, options: ReadOptions = {}): Preview {
  const opened = unlessRefused(() => open(decode(input, options.encoding), options));
  if (!opened) {
    const { format = "edges", encoding = "utf-8", direction = "forward" } = options;
    return { choices: { format, encoding, direction }, rows: [] };
  }
  const { source, choices } = opened;
  const rows = choices.separator
    ? source.layout.rows.slice(0, PREVIEW.rows).map((row) => row.cells.slice(0, PREVIEW.columns))
    : firstLines(source.text, PREVIEW.rows).map((line) => [line.content]);
  // Which way round a matrix is depends on all of its numbers.
  const whole = choices.format === "matrix" ? unlessRefused(() => readGraph(input, options)) : undefined;
  return {
    choices: whole?.choices ?? choices,
    rows: rows.map((row) => row.map((cell) => cell.slice(0, PREVIEW.characters))),
  };
}

function open({ text, encoding }: Decoded, options: ReadOptions): { source: Source; choices: Choices } {
  const source = new Source(unfenced(text), options);
  const format = options.format ?? detectFormat(source);
  const delimited =
    ["edges", "matrix", "adjacency"].includes(format) && !FORMATS[format].recognise?.(source.head);
  const { separator, header, columns } = delimited ? source.layout : ({} as Partial<Choices>);
  const direction = options.direction ?? "forward";
  return {
    source,
    choices: { format, encoding, separator, header, columns, direction },
  };
}

function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
