import { eachLink, labelOf, type Graph } from "../../graph/graph";
import { columnsToWrite, refuseNames, type Annotations } from "./annotations";
import { escapeLoosely, escapeXml, NOT_XML } from "./xml";

/** Version 1.2, which NetworkX reads as well as Gephi. Its y is upwards. */
export function writeGexf(graph: Graph, { positions, ranks }: Annotations): string {
  refuseNames(graph, NOT_XML, "GEXF");
  const ids = graph.ids.map(escapeXml);
  const attributes = [
    ...(ranks ? [{ id: "pagerank", name: "pagerank", type: "double", values: ranks }] : []),
    ...columnsToWrite(graph, { positions, ranks }).map((column, at) => ({
      ...column,
      id: `c${at}`,
      type: "string",
    })),
  ];
  const nodes = graph.ids.map((id, node) => {
    const point = positions.get(id);
    const values = attributes
      .filter(({ values }) => values[node] !== "")
      .map(({ id, values }) => `<attvalue for="${id}" value="${escapeLoosely(String(values[node]))}"/>`)
      .join("");
    const position = point ? `<viz:position x="${point.x}" y="${0 - point.y}" z="0"/>` : "";
    return `      <node id="${ids[node]}" label="${escapeXml(labelOf(graph, node))}">${values && `<attvalues>${values}</attvalues>`}${position}</node>`;
  });
  const links = Array.from(
    eachLink(graph),
    ({ source, target, weight }, link) =>
      `      <edge id="${link}" source="${ids[source]}" target="${ids[target]}" weight="${weight}"/>`,
  );
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<gexf xmlns="http://www.gexf.net/1.2draft" xmlns:viz="http://www.gexf.net/1.2draft/viz" version="1.2">',
    '  <graph defaultedgetype="directed" mode="static">',
    ...(attributes.length > 0
      ? [
          '    <attributes class="node">',
          ...attributes.map(
            ({ id, name, type }) =>
              `      <attribute id="${id}" title="${escapeLoosely(name)}" type="${type}"/>`,
          ),
          "    </attributes>",
        ]
      : []),
    "    <nodes>",
    ...nodes,
    "    </nodes>",
    "    <edges>",
    ...links,
    "    </edges>",
    "  </graph>",
    "</gexf>\n",
  ].join("\n");
}
