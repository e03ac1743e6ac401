// From a caller's graph to ours.
import { parseArrows } from "../formats/grammars/arrowText";
import { GraphBuilder } from "../graph/builder";
import type { Graph } from "../graph/graph";
import type { Settings } from "../rank/settings";
import type { GraphInput } from "./types";
import { isName, notA } from "./values";

interface OpenedGraph {
  readonly graph: Graph;
  /** Those of a saved document. */
  readonly saved?: Settings;
}

/** What lies behind each value that `readGraph` has given. */
export const loaded = new WeakMap<object, OpenedGraph>();

function fromLinks(links: Iterable<unknown>): Graph {
  const builder = new GraphBuilder();
  for (const link of links) {
    const subject = (): string => `link ${builder.linksGiven + 1}`;
    if (!Array.isArray(link) || link.length < 2 || link.length > 3)
      throw notA(`Link ${builder.linksGiven + 1}`, "[source, target] or [source, target, weight]", link);
    const [source, target, weight = 1]: unknown[] = link;
    if (!isName(source) || !isName(target))
      throw notA(`Each end of ${subject()}`, "a text or a number", isName(source) ? target : source);
    if (typeof weight !== "number") throw notA(`The weight of ${subject()}`, "a number", weight);
    builder.link(builder.node(String(source)), builder.node(String(target)), weight);
  }
  return builder.build();
}

export function graphOf(input: GraphInput): OpenedGraph {
  if (typeof input === "string") return { graph: parseArrows(input).graph };
  const known = loaded.get(input);
  if (known) return known;
  if (Symbol.iterator in Object(input) && !ArrayBuffer.isView(input))
    return { graph: fromLinks(input as Iterable<unknown>) };
  throw notA("The graph", "a list of links, arrow text or what readGraph gives", input);
}
