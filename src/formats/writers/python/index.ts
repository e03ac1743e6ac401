// A short script that gives the same ranks: with NetworkX where it can, and with NumPy otherwise.
import { InputError } from "../../../graph/errors";
import { eachLink, labelOf, type Graph } from "../../../graph/graph";
import { buildModel, whyNot } from "../../../rank/model";
import type { Settings } from "../../../rank/settings";
import { VARIANTS } from "../../../rank/variants";
import { pythonList, pythonText, type ScriptPart } from "./code";
import { networkxCanRun, networkxPart } from "./networkx";
import { sharesPart } from "./shares";
import { solverPart } from "./solvers";

export function writePython(graph: Graph, settings: Settings): string {
  if (graph.ids.length === 0) throw new InputError("The graph is empty: it has no nodes to rank.");
  const reason = whyNot(settings);
  if (reason) throw new InputError(reason);
  // Whether anything is left after deleting depends on the graph.
  if (settings.dangling === "delete") buildModel(graph, settings);

  const ranking = networkxCanRun(settings)
    ? [networkxPart(graph, settings)]
    : [sharesPart(settings), solverPart(graph, settings)];
  const parts = [graphPart(graph, settings), ...ranking, printingPart(graph, settings)];
  const packages = parts.flatMap((part) => part.packages ?? []);
  const heading = [
    `# PageRank, from PageRank Explorer. Variant: ${VARIANTS[settings.variant].label}.`,
    `# Needs: pip install ${packages.join(" ")}`,
    ...parts.flatMap((part) => part.imports ?? []),
  ];
  return `${[heading.join("\n"), ...parts.flatMap((part) => part.paragraphs)].filter(Boolean).join("\n\n")}\n`;
}

const DIRECTIONS: Record<Settings["direction"], string> = {
  forward: "",
  reverse: `# Every link is turned round.
links = {(v, u): w for (u, v), w in links.items()}`,
  both: `# Each link's mirror image is added.
for (u, v), w in list(links.items()):
    if u != v:
        links[v, u] = links.get((v, u), 0) + w`,
};

const NO_SELF_LINKS = `# Self-links are dropped.
links = {(u, v): w for (u, v), w in links.items() if u != v}`;

function graphPart(graph: Graph, { direction, loops }: Settings): ScriptPart {
  const names = graph.ids.map(pythonText);
  const links = Array.from(
    eachLink(graph),
    ({ source, target, weight }) => `(${names[source]}, ${names[target]}): ${weight}`,
  );
  const labels = graph.labels && names.map((name, node) => `${name}: ${pythonText(labelOf(graph, node))}`);
  return {
    paragraphs: [
      `nodes = ${pythonList("[", names, "]")}`,
      labels ? `labels = ${pythonList("{", labels, "}")}` : "",
      `# (source, target): weight\nlinks = ${pythonList("{", links, "}")}`,
      DIRECTIONS[direction],
      loops === "ignore" ? NO_SELF_LINKS : "",
    ],
  };
}

const SCALES: Record<Settings["scale"], string> = { "1": "", n: " * len(nodes)", max: " / largest" };

function printingPart(graph: Graph, { scale }: Settings): ScriptPart {
  const printing = `for node in sorted(nodes, key=lambda node: -ranks[node]):
    print(${graph.labels ? "labels[node]" : "node"}, ranks[node]${SCALES[scale]}, sep="\\t")`;
  return { paragraphs: [scale === "max" ? "largest = max(ranks.values()) or 1" : "", printing] };
}
