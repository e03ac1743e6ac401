import { InputError } from "../../graph/errors";
import { eachLink, labelOf, type Graph } from "../../graph/graph";
import { shortened } from "../../graph/words";
import { NOT_TEXT, refuseNames, type Annotations } from "./annotations";

const inQuotes = (text: string): string => `"${text.replaceAll('"', '\\"')}"`;

/** A quoted id cannot have a lone backslash before a quote, a line end or its own end; an id in angle brackets can. */
function writeId(id: string): string {
  if (!/\\(?:["\r\n]|$)/.test(id.replaceAll("\\\\", "__"))) return inQuotes(id);
  if (!/[<>]/.test(id)) return `<${id}>`;
  throw new InputError(
    `DOT cannot hold the name "${shortened(id)}", with both its backslash and its angle bracket; rename the node, or use GraphML.`,
  );
}

/** Graphviz reads escapes and entities in a label, which is by default the id. Its y is upwards. */
export function writeDot(graph: Graph, { positions, ranks }: Annotations): string {
  refuseNames(graph, NOT_TEXT, "DOT");
  const ids = graph.ids.map(writeId);
  const nodes = graph.ids.map((id, node) => {
    const label = labelOf(graph, node).replaceAll("\\", "\\\\").replaceAll("&", "&amp;");
    const point = positions.get(id);
    const attributes = [
      label !== id && `label=${inQuotes(label)}`,
      ranks && `pagerank="${ranks[node]}"`,
      point && `pos="${point.x},${0 - point.y}"`,
    ].filter(Boolean);
    return `  ${ids[node]}${attributes.length > 0 ? ` [${attributes.join(", ")}]` : ""};`;
  });
  const weighted = graph.weights.some((weight) => weight !== 1);
  const links = Array.from(
    eachLink(graph),
    ({ source, target, weight }) =>
      `  ${ids[source]} -> ${ids[target]}${weighted ? ` [weight="${weight}"]` : ""};`,
  );
  return ["digraph {", ...nodes, ...links, "}\n"].join("\n");
}
