// From files to one graph: archives are unpacked, the first part with links is read, and a node table joins it.
import { InputError } from "../graph/errors";
import { unlessRefused } from "../graph/refusal";
import { eachLink, linkCount, nodeCount } from "../graph/graph";
import { counted, inQuotes, listed, shortened } from "../graph/words";
import { unpack, type UnpackedFile } from "./archives/unpack";
import { decode, type Decoded } from "./text/decode";
import { NodeTableAlone, nodeTableIn, withNodes, type NodeTable } from "./judge/nodeTable";
import type { ReadOptions } from "./text/options";
import { previewDecoded, readDecoded, summarise, type Preview, type Reading } from "./judge/reading";
import { SourceText } from "./tables/source";

export { FORMAT_NAMES } from "./text/options";
export type { FormatName, ReadOptions } from "./text/options";
export type { Preview, WhichGraphQuestion, Reading } from "./judge/reading";

export interface NamedFile {
  readonly name?: string;
  readonly content: Uint8Array | string;
}

export type Input = Uint8Array | string | readonly NamedFile[];

function partsOf(input: Input, { fileName }: ReadOptions): UnpackedFile[] {
  const files = Array.isArray(input)
    ? (input as NamedFile[])
    : [{ name: fileName, content: input as NamedFile["content"] }];
  return files.flatMap(({ name, content }) => [...unpack({ name, content: () => content })]);
}

/** Notes on a first sheet can be read as links too, but none of those leads on to another. */
function isConvincing({ graph, question, choices }: Reading): boolean {
  if (question) return false;
  for (const { target } of eachLink(graph)) if (graph.starts[target + 1] > graph.starts[target]) return true;
  return linkCount(graph) > 0 && choices.header === true;
}

interface Found {
  readonly part: UnpackedFile;
  readonly reading: Reading;
}

/** `own` may take a part for something of its own; the first that it so takes is the answer. */
export function readFiles<Own>(
  input: Input,
  options: ReadOptions,
  own: (decoded: Decoded) => Own | undefined,
): Reading | Own {
  const parts = partsOf(input, options);
  const tables: { part: UnpackedFile; table: NodeTable }[] = [];
  const readings: Found[] = [];
  const refusals: InputError[] = [];
  for (const part of parts) {
    const settled = readings.some(({ reading }) => isConvincing(reading));
    const partOptions = { ...options, fileName: part.name };
    try {
      const decoded = decode(part.content(), options.encoding);
      const ours = settled ? undefined : own(decoded);
      if (ours) return ours;
      const asLinks = parts.length === 1 && (options.format ?? options.columns);
      const table = asLinks ? undefined : nodeTableIn(new SourceText(decoded.text, {}));
      if (table) tables.push({ part, table });
      else if (!settled) readings.push({ part, reading: readDecoded(decoded, partOptions) });
    } catch (error) {
      if (!(error instanceof InputError) || parts.length === 1) throw error;
      if (error.line !== undefined || /limit/.test(error.message) || refusals.length === 0)
        refusals.unshift(new InputError(`In "${shortened(part.name ?? "")}": ${error.message}`, error.line));
    }
  }

  const linked = readings.filter(({ reading }) => linkCount(reading.graph) > 0);
  const faulty = refusals.find(({ line }) => line !== undefined);
  const found =
    linked.find(({ reading }) => isConvincing(reading)) ?? (faulty ? undefined : (linked[0] ?? readings[0]));
  if (!found)
    throw (
      faulty ??
      (tables.length > 0 ? new NodeTableAlone() : (refusals[0] ?? new InputError("The file is empty.")))
    );
  for (const { part, table } of tables) {
    const joined = join(found.reading, table, part);
    if (joined)
      return withOthers(
        joined,
        found.part,
        parts.filter((each) => each !== part),
      );
  }
  return withOthers(found.reading, found.part, parts);
}

function join(
  reading: Reading,
  table: NodeTable,
  { name = "the node table" }: UnpackedFile,
): Reading | undefined {
  const graph = withNodes(reading.graph, table);
  if (!graph) return undefined;
  const added = nodeCount(graph) - nodeCount(reading.graph);
  const unlisted = nodeCount(graph) - nodeCount(table.graph);
  const notices = [
    `The nodes are described by "${shortened(name)}"${added > 0 ? `, which adds ${counted(added, "node")} without links` : ""}.`,
    ...(unlisted > 0 ? [`It lacks ${counted(unlisted, "node")} that the links name.`] : []),
  ];
  return {
    ...reading,
    graph,
    described: true,
    positions: new Map([...reading.positions, ...table.positions]),
    summary: summarise(reading.choices, graph) + (/;.*/.exec(reading.summary)?.[0] ?? ""),
    notices: [...notices, ...reading.notices],
  };
}

function withOthers(reading: Reading, taken: UnpackedFile, parts: readonly UnpackedFile[]): Reading {
  const others = inQuotes(parts.filter((part) => part !== taken).map(({ name = "" }) => name));
  if (others.length === 0) return reading;
  const notice = `The links are from "${shortened(taken.name ?? "")}"; the other ${others.length > 1 ? "files or sheets were" : "file or sheet was"} left out: ${listed(others, "and", 4)}.`;
  return { ...reading, notices: [notice, ...reading.notices] };
}

export const readGraph = (input: Input, options: ReadOptions = {}): Reading =>
  readFiles<never>(input, options, () => undefined);

/** How a file would be taken, even one that `readGraph` refuses. A file that is not text has no rows. */
export function previewFile(input: Input, options: ReadOptions = {}): Preview {
  const parts = unlessRefused(() => partsOf(input, options)) ?? [];
  for (const { name, content } of parts) {
    const preview = unlessRefused(() => {
      const decoded = decode(content(), options.encoding);
      if (parts.length > 1 && nodeTableIn(new SourceText(decoded.text, {}))) return undefined;
      return previewDecoded(decoded, { ...options, fileName: name });
    });
    if (preview?.rows.length) return preview;
  }
  const { format = "edges", encoding = "utf-8", direction = "forward" } = options;
  return { choices: { format, encoding, direction }, rows: [] };
}
