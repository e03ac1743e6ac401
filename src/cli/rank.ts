import { printable } from "../graph/words";
import { reportOf } from "../library/report";
import { buildModel } from "../rank/model";
import { solve } from "../rank/run";
import { parseGroupBy } from "../study/groups/groupBy";
import type { RankRequest } from "./arguments";
import { openGraph } from "./open";
import { describeEnding, writeTable } from "./report";
import { EXIT, type Surroundings } from "./surroundings";

export async function rank(request: RankRequest, surroundings: Surroundings): Promise<number> {
  const { graph, settings, notices } = await openGraph(request, surroundings);
  const by = request.group === undefined ? undefined : parseGroupBy(request.group, graph);
  const model = buildModel(graph, settings);
  const result = solve(model);
  const plain = reportOf(graph, settings, result);
  const report = by
    ? (await import("./groups")).withGroups(plain, { graph, model, ranks: result.ranks }, by)
    : plain;

  // Only now, so that a refusal is the one sentence on standard error.
  for (const notice of notices) surroundings.warn(printable(notice));
  surroundings.print(
    request.json ? JSON.stringify(report) : writeTable(report, describeEnding(graph, settings, result)),
  );
  return result.status === "diverged" ? EXIT.diverged : EXIT.done;
}
