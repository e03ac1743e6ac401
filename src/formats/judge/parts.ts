// Of several files, entries or sheets, the first with links is read, and a node table joins it.
import { InputError } from "../../graph/errors";
import { eachLink, linkCount, nodeCount } from "../../graph/graph";
import { counted, shortened } from "../../graph/words";
import { isHidden, type UnpackedFile } from "../archives/unpack";

import { someOf } from "../draft/draft";
import { decode, type Decoded } from "../text/decode";
import type { ReadOptions } from "../text/options";
import { NodeTableAlone, nodeTableIn, withNodes, type NodeTable } from "./nodeTable";
import { readDecoded, summarise, withId, type Reading } from "./reading";

/** Notes on a first sheet can be read as links too, but none of those leads on to another. */
export function isConvincing({ graph, doubt, choices }: Reading): boolean {
  if (doubt) return false;
  for (const { target } of eachLink(graph)) if (graph.starts[target + 1] > graph.starts[target]) return true;
  return linkCount(graph) > 0 && choices.header === true;
}

const NAMED_FOR_NODES = /nodes|vertices|attributes/i;

/** `own` may take a part for something of its own; the first that it so takes is the answer. */
export function readParts<Own>(
  parts: readonly UnpackedFile[],
  options: ReadOptions,
  own: (decoded: Decoded) => Own | undefined,
): Reading | Own {
  const tables: { part: UnpackedFile; table: NodeTable }[] = [];
  const readings: { part: UnpackedFile; reading: Reading }[] = [];
  let refusal: InputError | undefined;
  for (const part of parts) {
    const settled = readings.some(({ reading }) => isConvincing(reading));

    try {
      const decoded = decode(part.content(), options.encoding);
      const ours = settled ? undefined : own(decoded);
      if (ours) return ours;
      const asLinks = parts.length === 1 && (options.format ?? options.columns);
      const beside = parts.length > 1 && (settled || NAMED_FOR_NODES.test(part.name ?? ""));
      const table = !asLinks && nodeTableIn(decoded.text, beside);
      if (table) tables.push({ part, table });
      else if (!settled)
        readings.push({ part, reading: readDecoded(decoded, { ...options, fileName: part.name }) });
    } catch (error) {
      if (!(error instanceof InputError) || parts.length === 1) throw error;
      const named = new InputError(
        `In "${shortened(part.name ?? "")}": ${error.message}`,
        error.line,
        error.code,
      );
      if (error.line !== undefined || error.code === "limit" || !refusal) refusal = named;
    }
  }

  const linked = readings.filter(({ reading }) => linkCount(reading.graph) > 0);
  // A table with a faulty row is better refused than passed over for one that does not convince.
  const isFaulty = refusal?.line !== undefined || refusal?.code === "limit";
  const found =
    linked.find(({ reading }) => isConvincing(reading)) ??
    (isFaulty ? undefined : (linked[0] ?? readings[0]));
  if (!found && tables.length > 0 && !isFaulty) throw new NodeTableAlone();
  if (!found) throw refusal ?? new InputError("The file is empty.");
  for (const { part, table } of tables) {
    const joined = join(found.reading, table, part.name);
    if (joined) return withOthers(joined, found.part, parts.toSpliced(parts.indexOf(part), 1));
  }
  return withOthers(found.reading, found.part, parts);
}

function join(reading: Reading, table: NodeTable, name = "the node table"): Reading | undefined {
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
    text: undefined,
    positions: new Map([...reading.positions, ...table.positions]),
    summary: summarise(reading.choices, graph, reading.repeats),
    notices: [...withId("node table", notices), ...table.notices, ...reading.notices],
  };
}

function withOthers(reading: Reading, taken: UnpackedFile, parts: readonly UnpackedFile[]): Reading {
  const others = parts.flatMap((part) => (part === taken || isHidden(part) ? [] : (part.name ?? "")));
  if (others.length === 0) return reading;
  const notice = `The links are from "${shortened(taken.name ?? "")}"; the other ${others.length > 1 ? "files or sheets were" : "file or sheet was"} left out: ${someOf(others)}.`;
  return { ...reading, text: undefined, notices: [{ id: "other parts", text: notice }, ...reading.notices] };
}
