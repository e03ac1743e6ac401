import { basename } from "node:path";
import { readDocument } from "../document/readFile";
import { orFolder } from "../document/readFolder";
import type { NamedFile } from "../formats/read";
import { InputError } from "../graph/errors";
import type { Graph } from "../graph/graph";
import { shortened } from "../graph/words";
import { alphaForDamping, resolveSettings } from "../rank/resolve";
import { DEFAULTS, type Settings } from "../rank/settings";
import type { GraphRequest } from "./arguments";
import { isFolder, readFolder } from "./folder";
import { readInput } from "./input";
import type { Surroundings } from "./surroundings";

interface Opened {
  readonly graph: Graph;
  /** Those of a saved document, or else the defaults. */
  readonly saved: Settings;
  /** With the flags laid over them. */
  readonly settings: Settings;
  readonly notices: readonly string[];
  /** Why the graph may have been misread. */
  readonly doubt?: string;
}

export async function openGraph(
  { file, nodeTable, format, where, withinSite, settings }: GraphRequest,
  surroundings: Surroundings,
): Promise<Opened> {
  const options = { format, where, withinSite, isFolder: isFolder(file) };
  if (options.isFolder && nodeTable !== undefined)
    throw new InputError("--node-table goes with a table of links, not with a folder of pages.");
  const named = async (path: string): Promise<NamedFile> => ({
    name: path === "-" ? undefined : basename(path),
    content: await readInput(path, surroundings),
  });
  const files = options.isFolder
    ? readFolder(file)
    : await Promise.all([file, nodeTable].filter((path) => path !== undefined).map(named));
  const { graph, notices, doubt, doc, described } = await orFolder(
    () => readDocument(files, options),
    options,
  );
  if (nodeTable !== undefined && !described)
    throw new InputError(
      `"${shortened(nodeTable)}" is no table of this graph's nodes: it needs a header, and a column with at least half of them, each once.`,
    );
  const saved = doc?.settings ?? DEFAULTS;
  const resolved = resolveSettings(settings, saved);
  const misnamed = alphaForDamping(settings, resolved);
  return {
    graph,
    saved,
    settings: resolved,
    notices: [...notices.map(({ text }) => text), ...(misnamed ? [misnamed] : [])],
    doubt,
  };
}
