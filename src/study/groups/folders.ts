import type { Graph } from "../../graph/graph";
import { pathsOf, sitesOf, splitAddress } from "../../graph/sites";
import { groupByName, type Grouping } from "./grouping";

export function groupByFolder(graph: Graph): Grouping {
  const names = pathsOf(graph);
  const { home, hosts } = sitesOf(graph);
  return groupByName(names.length, (node) => {
    if (hosts[node] !== home) return "Other sites";
    const path = splitAddress(names[node])?.path ?? names[node];
    const folder = /^(?:\.?\/)?([^/?#]+)\//.exec(path)?.[1];
    return folder === undefined || folder === "." ? "/" : `/${folder}/`;
  });
}
