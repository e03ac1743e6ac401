import type { Graph } from "../../../graph/graph";
import { isZeroStart } from "../../../rank/mixVector";
import type { Settings } from "../../../rank/settings";
import { pythonMix, type ScriptPart } from "./code";

/** Up to d = 0.99, steps this fine stand in for the algebraic solver. */
const LIMIT = { tol: 1e-12, "max-steps": 5000, norm: "l1" } as const;

const stopping = (settings: Settings): Settings =>
  settings.solver === "algebraic" ? { ...settings, ...LIMIT } : settings;

export function networkxCanRun(settings: Settings): boolean {
  const { d, weights, split, dangling, start, solver, norm, tol, "max-steps": maxSteps } = stopping(settings);
  // NetworkX gives no ranks for a run that stops early. The change at step k is at most 2·d^(k − 1).
  const mustConverge = maxSteps > 0 && tol >= 1e-14 && 2 * d ** (maxSteps - 1) < tol;
  return (
    (weights === "given" || weights === "equal") &&
    split === "proportional" &&
    (dangling === "teleport" || dangling === "uniform") &&
    (solver === "power" || solver === "algebraic") &&
    norm === "l1" &&
    !isZeroStart(start) &&
    mustConverge
  );
}

export function networkxPart(graph: Graph, settings: Settings): ScriptPart {
  const { d, weights, dangling, teleport, start, tol, "max-steps": maxSteps } = stopping(settings);
  const [jumps, first] = [pythonMix(graph, "teleport", teleport), pythonMix(graph, "start", start)];
  const options = [
    "graph,",
    `alpha=${d},`,
    weights === "equal" && "weight=None,",
    jumps && `personalization=${jumps},`,
    jumps && dangling === "uniform" && "dangling=dict.fromkeys(nodes, 1),",
    first && `nstart=${first},`,
    `tol=${tol} / len(nodes),  # NetworkX multiplies it by the number of nodes`,
    `max_iter=${maxSteps},`,
  ];
  return {
    packages: ["networkx", "scipy"],
    imports: ["import networkx as nx"],
    paragraphs: [
      `graph = nx.DiGraph()
graph.add_nodes_from(nodes)
graph.add_weighted_edges_from((u, v, w) for (u, v), w in links.items())`,
      `ranks = nx.pagerank(\n    ${options.filter(Boolean).join("\n    ")}\n)`,
    ],
  };
}
