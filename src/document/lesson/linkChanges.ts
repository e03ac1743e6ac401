// The answer to "lift this page", as arrow text: each link named is added, or removed if the graph has it.
import { parseArrows } from "../../formats/grammars/arrowText";
import type { Pair } from "../../graph/edits";
import { InputError } from "../../graph/errors";
import { eachLink, nodeOf, type Graph } from "../../graph/graph";
import { quoted } from "../../graph/notation";
import { shortened } from "../../graph/words";
import { changedLinks, withToggled } from "../../study/marking/changes";

/** Throws an InputError for text that does not name links among the graph's nodes. */
export function withChanges(graph: Graph, text: string): Graph {
  if (text.trim() === "") return graph;
  const named = parseArrows(text).graph;
  const nodes = named.ids.map((id) => {
    const node = nodeOf(graph, id);
    const loosely = node < 0 ? graph.ids.findIndex((own) => own.toLowerCase() === id.toLowerCase()) : node;
    if (loosely < 0) throw new InputError(`No page is named "${shortened(id, 30)}". Write a link as A>B.`);
    return loosely;
  });
  return withToggled(
    graph,
    Array.from(eachLink(named), ({ source, target }): Pair => [nodes[source], nodes[target]]),
  );
}

export function writeChanges(before: Graph, after: Graph): string {
  const name = (node: number): string =>
    /^[\p{L}\p{N} _.]+$/u.test(before.ids[node]) ? before.ids[node] : quoted(before.ids[node]);
  return changedLinks(before, after)
    .map((pair) => pair.map(name).join(">"))
    .join(", ");
}
