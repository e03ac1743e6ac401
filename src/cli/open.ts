import { basename } from "node:path";
import { readDocument } from "../document/readFile";
import type { Graph } from "../graph/graph";
import { resolveSettings } from "../rank/resolve";
import { DEFAULTS, type Settings } from "../rank/settings";
import type { GraphRequest } from "./arguments";
import { readInput } from "./input";
import type { Surroundings } from "./surroundings";

interface Opened {
  readonly graph: Graph;
  /** Those of a saved document, or else the defaults. */
  readonly saved: Settings;
  /** With the flags laid over them. */
  readonly settings: Settings;
  readonly notices: readonly string[];
}

export async function openGraph(
  { file, format, settings }: GraphRequest,
  surroundings: Surroundings,
): Promise<Opened> {
  const fileName = file === "-" ? undefined : basename(file);
  const { graph, notices, doc } = readDocument(await readInput(file, surroundings), { fileName, format });
  const saved = doc?.settings ?? DEFAULTS;
  return { graph, saved, settings: resolveSettings(settings, saved), notices };
}
