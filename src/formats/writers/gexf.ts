import { eachLink, labelOf, type Graph } from "../../graph/graph";
import { refuseNames, type Annotations } from "./annotations";
import { escapeXml, NOT_XML } from "./xml";

/** Version 1.2, which NetworkX reads as well as Gephi. Its y is upwards. */
export function writeGexf(graph: Graph, { positions, ranks }: Annotations): string {
  refuseNames(graph, NOT_XML, "GEXF");
  const ids = graph.ids.map(escapeXml);
  const nodes = graph.ids.map((id, node) => {
    const point = positions.get(id);
    const rank = ranks ? `<attvalues><attvalue for="pagerank" value="${ranks[node]}"/></attvalues>` : "";
    const position = point ? `<viz:position x="${point.x}" y="${0 - point.y}" z="0"/>` : "";
    return `      <node id="${ids[node]}" label="${escapeXml(labelOf(graph, node))}">${rank}${position}</node>`;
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
    ...(ranks
      ? [
          '    <attributes class="node"><attribute id="pagerank" title="pagerank" type="double"/></attributes>',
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
