// What the commands print.
import { labelOf, type Graph, type Link } from "../graph/graph";
import { counted, listed, printable } from "../graph/words";
import { toPlaces, toScientific } from "../rank/formatShare";
import type { Ending } from "../rank/run";
import type { Settings } from "../rank/settings";
import type { GroupedReport } from "./groups";

export function writeTable({ nodes, links, ranks, groups }: GroupedReport, ending: string): string {
  const heading = `${counted(nodes, "node")}, ${counted(links, "link")}. ${printable(ending)}`;
  if (ranks.length === 0) return heading;
  const nodeRows = ranks.map(({ id, label, rank, group }) => ({
    name: (label === id ? id : `${label} (${id})`) + (group === undefined ? "" : ` [${group}]`),
    rank,
  }));
  const groupRows = groups?.map(({ name, nodes, rank }) => ({
    name: `${name} (${counted(nodes, "node")})`,
    rank,
  }));
  return [heading, ...(groupRows ? [listRanks("Group", groupRows)] : []), listRanks("Node", nodeRows)].join(
    "\n\n",
  );
}

function listRanks(title: string, rows: readonly { name: string; rank: number }[]): string {
  const ranks = rows.map(({ rank }) => formatRank(rank, rows[0].rank));
  const placeWidth = String(rows.length).length;
  const rankWidth = ranks.reduce((widest, rank) => Math.max(widest, rank.length), "Rank".length);
  // The name goes last, so that neither a long one nor wide letters can upset the columns.
  const line = (place: string, rank: string, name: string): string =>
    `${place.padStart(placeWidth)}  ${rank.padStart(rankWidth)}  ${printable(name)}`;
  const lines = rows.map(({ name }, at) => line(String(at + 1), ranks[at], name));
  return `${line("#", "Rank", title)}\n${lines.join("\n")}`;
}

/** The best rank gets six significant digits, and the rest as many decimals, unless that leaves them under three. */
function formatRank(rank: number, best: number): string {
  const decimals = Math.min(12, Math.max(0, 5 - Math.floor(Math.log10(best || 1))));
  return rank > 0 && rank < 10 ** (2 - decimals) ? toScientific(rank, 3) : toPlaces(rank, decimals);
}

export function describeEnding(
  graph: Graph,
  settings: Settings,
  { status, steps, direct, period, cycling = [] }: Ending,
): string {
  const after = `after ${counted(steps, "step")}`;
  if (status === "converged") return direct ? "Converged: solved directly." : `Converged ${after}.`;
  if (status === "diverged") {
    return `Diverged${direct ? "" : ` ${after}`}: the shares make rank faster than d fades it, so there are no ranks.`;
  }
  if (settings.solver === "surfer")
    return `Stopped ${after}: these are the visits of ${counted(settings.surfers, "surfer")}.`;
  if (!period) return settings.tol === 0 ? `Stopped ${after}.` : `Stopped ${after}, before it converged.`;
  const names = cycling.map((node) => labelOf(graph, node));
  return `Stopped ${after}: the ranks repeat every ${counted(period, "step")}, and swing most at ${listed(names)}.`;
}

export const endsById = (
  { ids }: Graph,
  { source, target }: Omit<Link, "weight">,
): { source: string; target: string } => ({ source: ids[source], target: ids[target] });
