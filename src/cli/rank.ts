import { basename } from "node:path";
import { readDocument } from "../document/readFile";
import { buildModel } from "../rank/model";
import { resolveSettings } from "../rank/resolve";
import { solve } from "../rank/run";
import type { RankRequest } from "./arguments";
import { readInput } from "./input";
import { writeJson, writeTable } from "./report";
import { EXIT, printable, type Surroundings } from "./surroundings";

export async function rank(request: RankRequest, surroundings: Surroundings): Promise<number> {
  const { file, format, json } = request;
  const fileName = file === "-" ? undefined : basename(file);
  const { graph, notices, doc } = readDocument(await readInput(file, surroundings), { fileName, format });
  const settings = resolveSettings(request.settings, doc?.settings);
  const result = solve(buildModel(graph, settings));

  // Only now, so that a refusal is the one sentence on standard error.
  for (const notice of notices) surroundings.warn(printable(notice));
  surroundings.print((json ? writeJson : writeTable)(graph, settings, result));
  return result.status === "diverged" ? EXIT.diverged : EXIT.done;
}
