// The keys of an action or a claim, laid over a document: they change what they name, and nothing else.
import { parseArrows } from "../../formats/grammars/arrowText";
import { addNode, removeLinks, setLink, type Pair } from "../../graph/edits";
import { eachLink, findLink, nodeOf, type Graph } from "../../graph/graph";
import { InputError } from "../../graph/errors";
import { shortened } from "../../graph/words";
import type { Doc } from "../document";
import { LinkKeys } from "../link/keys";
import { readLink, type Examples, type PageLink } from "../link/link";

export interface LaidLink extends PageLink {
  /** `at=play` plays the run from its start, and `at=next` one more step. */
  readonly motion?: "play" | "next";
}

/** Besides a link's keys, `add` and `remove` take links in arrow text. */
export function layOver(fragment: string, examples: Examples, under: Doc): LaidLink {
  const pairs = new URLSearchParams(fragment);
  const motion = (["play", "next"] as const).find((name) => name === pairs.get("at"));
  for (const key of ["add", "remove", ...(motion ? ["at"] : [])]) pairs.delete(key);
  const link = readLink(pairs.toString(), examples, under, pairs.has("example") ? undefined : under);
  const keys = new LinkKeys(fragment);
  const { graph } = link.doc;
  const less = keys.read("remove", (text) => without(graph, parseArrows(text).graph)) ?? graph;
  const more = keys.read("add", (text) => joined(less, parseArrows(text).graph)) ?? less;
  const problems = [...new Set([...link.problems, ...keys.problems])];
  return { ...link, doc: { ...link.doc, graph: more }, motion, problems };
}

function joined(graph: Graph, added: Graph): Graph {
  let whole = added.ids.filter((id) => nodeOf(graph, id) < 0).reduce(addNode, graph);
  const nodes = added.ids.map((id) => nodeOf(whole, id));
  for (const { source, target, weight } of eachLink(added))
    whole = setLink(whole, { source: nodes[source], target: nodes[target], weight });
  return whole;
}

function without(graph: Graph, removed: Graph): Graph {
  const nodes = removed.ids.map((id) => nodeOf(graph, id));
  if (nodes.includes(-1))
    throw new InputError(`"${shortened(removed.ids[nodes.indexOf(-1)])}" is not in the graph.`);
  const pairs = Array.from(eachLink(removed), ({ source, target }): Pair => [nodes[source], nodes[target]]);
  return removeLinks(
    graph,
    pairs.filter((pair) => findLink(graph, ...pair) >= 0),
  );
}
