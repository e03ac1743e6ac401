import type { Graph } from "../../graph/graph";
import { commonestHost, splitAddress } from "../../graph/sites";
import { groupByName, type Grouping } from "./grouping";

export const OTHER_SITES = "Other sites";

/** Where a file numbers its nodes, their addresses are their labels. */
export const pathsOf = ({ ids, labels }: Graph): readonly string[] =>
  labels && !ids.some((id) => id.includes("/")) ? labels : ids;

export function groupByFolder(graph: Graph): Grouping {
  const names = pathsOf(graph);
  const home = commonestHost(names);
  return groupByName(names.length, (node) => {
    const { host = home, path = names[node] } = splitAddress(names[node]) ?? {};
    if (host !== home) return OTHER_SITES;
    const folder = /^(?:\.?\/)?([^/?#]+)\//.exec(path)?.[1];
    return folder === undefined || folder === "." ? "/" : `/${folder}/`;
  });
}
