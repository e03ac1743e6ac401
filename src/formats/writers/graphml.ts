import { eachLink, labelOf, type Graph } from "../../graph/graph";
import { columnsToWrite, refuseNames, type Annotations } from "./annotations";
import { escapeLoosely, escapeXml, NOT_XML } from "./xml";

const key = (name: string, owner: string, type: string, id = name): string =>
  `  <key id="${id}" for="${owner}" attr.name="${name}" attr.type="${type}"/>`;

const data = (name: string, value: string | number): string => `<data key="${name}">${value}</data>`;

/** Positions are x and y with y upwards, as Gephi has them. */
export function writeGraphml(graph: Graph, { positions, ranks }: Annotations): string {
  refuseNames(graph, NOT_XML, "GraphML");
  const ids = graph.ids.map(escapeXml);
  const columns = columnsToWrite(graph, { positions, ranks }, ["label", "x", "y"]);
  const nodes = graph.ids.map((id, node) => {
    const point = positions.get(id);
    const content = [
      data("label", escapeXml(labelOf(graph, node))),
      ranks ? data("pagerank", ranks[node]) : "",
      point ? data("x", point.x) + data("y", 0 - point.y) : "",
      ...columns.map(({ values }, at) => values[node] && data(`c${at}`, escapeLoosely(values[node]))),
    ];
    return `    <node id="${ids[node]}">${content.join("")}</node>`;
  });
  const links = Array.from(
    eachLink(graph),
    ({ source, target, weight }) =>
      `    <edge source="${ids[source]}" target="${ids[target]}">${data("weight", weight)}</edge>`,
  );
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    key("label", "node", "string"),
    ...(ranks ? [key("pagerank", "node", "double")] : []),
    ...(positions.size > 0 ? [key("x", "node", "double"), key("y", "node", "double")] : []),
    ...columns.map(({ name }, at) => key(escapeLoosely(name), "node", "string", `c${at}`)),
    key("weight", "edge", "double"),
    '  <graph edgedefault="directed">',
    ...nodes,
    ...links,
    "  </graph>",
    "</graphml>\n",
  ].join("\n");
}
