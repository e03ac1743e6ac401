// What `rank --group` adds to the report.
import { nodeOf } from "../graph/graph";
import type { RankedNode, RankReport } from "../library/types";
import { bestFirst } from "../rank/order";
import { shownRanks } from "../rank/resolve";
import { groupNodes, type RankedGraph } from "../study/groups";
import type { GroupBy } from "../study/groups/groupBy";
import { flowsBetween, sumByGroup } from "../study/groups/sums";

export interface GroupedReport extends RankReport {
  readonly ranks: (RankedNode & { readonly group?: string })[];
  readonly groups?: { readonly name: string; readonly nodes: number; readonly rank: number }[];
  readonly flows?: { readonly source: string; readonly target: string; readonly rank: number }[];
}

export function withGroups(report: RankReport, ranked: RankedGraph, by: GroupBy): GroupedReport {
  if (report.status === "diverged") return { ...report, groups: [], flows: [] };
  const { graph, model } = ranked;
  const grouping = groupNodes(ranked, by);
  const { names, groupOf, sizes } = grouping;
  const shown = shownRanks(model.settings, ranked.ranks);
  const sums = sumByGroup(grouping, shown);
  return {
    ...report,
    ranks: report.ranks.map((row) => ({ ...row, group: names[groupOf[nodeOf(graph, row.id)]] })),
    groups: Array.from(bestFirst(sums), (group) => ({
      name: names[group],
      nodes: sizes[group],
      rank: sums[group],
    })),
    flows: flowsBetween(grouping, model, shown).map(({ source, target, weight }) => ({
      source: names[source],
      target: names[target],
      rank: weight,
    })),
  };
}
