import { printable } from "../graph/words";
import { buildModel } from "../rank/model";
import { solve } from "../rank/run";
import type { RankRequest } from "./arguments";
import { openGraph } from "./open";
import { writeJson, writeTable } from "./report";
import { EXIT, type Surroundings } from "./surroundings";

export async function rank(request: RankRequest, surroundings: Surroundings): Promise<number> {
  const { graph, settings, notices } = await openGraph(request, surroundings);
  const result = solve(buildModel(graph, settings));

  // Only now, so that a refusal is the one sentence on standard error.
  for (const notice of notices) surroundings.warn(printable(notice));
  surroundings.print((request.json ? writeJson : writeTable)(graph, settings, result));
  return result.status === "diverged" ? EXIT.diverged : EXIT.done;
}
