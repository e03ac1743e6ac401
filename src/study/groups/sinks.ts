// The kinds of node in which a real graph's rank gathers, whatever they deserve.
import type { Graph, Links } from "../../graph/graph";
import { sitesOf } from "../../graph/sites";
import { groupByStructure, STRUCTURE } from "./structure";

export interface Sinks {
  readonly core: Int32Array;
  readonly traps: Int32Array;
  readonly deadEnds: Int32Array;
  /** None unless the graph is one site's, with most of its nodes there. */
  readonly otherSites: Int32Array;
}

/** `links` are those after `direction` and `loops`. */
export function findSinks(graph: Graph, links: Links): Sinks {
  const { names, groupOf } = groupByStructure(links);
  const nodes = groupOf.map((_, node) => node);
  const among = (name: string): Int32Array => nodes.filter((node) => names[groupOf[node]] === name);
  const { home, hosts } = sitesOf(graph);
  const away = nodes.filter((node) => hosts[node] !== home);
  return {
    core: among(STRUCTURE.core),
    traps: among(STRUCTURE.traps),
    deadEnds: among(STRUCTURE.deadEnds),
    otherSites: away.length < nodes.length / 2 ? away : new Int32Array(0),
  };
}
