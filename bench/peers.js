// Each contender builds its own kind of graph, solves it to a tolerance, and tells a node's rank.
import cytoscape from "cytoscape";
import Graphology from "graphology";
import graphologyPagerank from "graphology-metrics/centrality/pagerank.js";
import createNgraph from "ngraph.graph";
import ngraphPagerank from "ngraph.pagerank";
import { forEachLink } from "./graphs.js";

export const D = 0.85;

export const PEERS = [
  {
    name: "ngraph.pagerank",
    build(graph) {
      const built = createNgraph();
      graph.ids.forEach((_, node) => built.addNode(node));
      forEachLink(graph, (source, target) => built.addLink(source, target));
      return built;
    },
    solve: (built, tolerance) => ngraphPagerank(built, D, tolerance),
    rankOf: (result, node) => result[node],
  },
  {
    name: "graphology-metrics",
    build(graph) {
      const built = new Graphology({ type: "directed" });
      graph.ids.forEach((_, node) => built.addNode(node));
      forEachLink(graph, (source, target) => built.addEdge(source, target));
      return built;
    },
    solve: (built, tolerance) =>
      graphologyPagerank(built, {
        alpha: D,
        tolerance: tolerance / built.order,
        maxIterations: 1000,
        getEdgeWeight: null,
      }),
    rankOf: (result, node) => result[node],
  },
  {
    name: "Cytoscape",
    // It keeps a full matrix.
    mostNodes: 1000,
    build(graph) {
      const elements = graph.ids.map((_, node) => ({ data: { id: String(node) } }));
      forEachLink(graph, (source, target) =>
        elements.push({ data: { source: String(source), target: String(target) } }),
      );
      return cytoscape({ headless: true, elements, layout: { name: "null" } });
    },
    solve: (built, tolerance) =>
      built.elements().pageRank({ dampingFactor: D, precision: tolerance ** 2, iterations: 200 }),
    rankOf: (result, node) => result.rank(`#${node}`),
  },
];
