import { describe, expect, it } from "vitest";
import { readGraph, type Input } from "../../src/formats/read";
import { WRITERS } from "../../src/formats/write";
import { LIMITS } from "../../src/graph/limits";

const columnsOf = (input: Input): Record<string, readonly string[]> =>
  Object.fromEntries(readGraph(input).graph.columns?.map(({ name, values }) => [name, values]) ?? []);

const LINKS = { name: "links.csv", content: "source,target\na,b\nb,c" };

describe("a node's other attributes", () => {
  it("are kept from GML, but not its drawing", () => {
    const gml = `graph [ directed 1 node [ id 1 label "a" Party "R&amp;D" graphics [ x 1 y 2 fill "#fff" ] ]
      node [ id 2 name "b" value 0 ] edge [ source 1 target 2 colour "red" ] ]`;
    expect(columnsOf(gml)).toEqual({ Party: ["R&D", ""], value: ["", "0"] });
  });

  it("are kept from GEXF, by title and with defaults", () => {
    const gexf = `<gexf><graph defaultedgetype="directed">
      <attributes class="node"><attribute id="0" title="Side"><default>left</default></attribute></attributes>
      <attributes class="edge"><attribute id="0" title="kind"/></attributes>
      <nodes><node id="a"><attvalues><attvalue for="0" value="right"/></attvalues></node><node id="b"/></nodes>
      <edges><edge source="a" target="b"><attvalues><attvalue for="0" value="k"/></attvalues></edge></edges>
      </graph></gexf>`;
    expect(columnsOf(gexf)).toEqual({ Side: ["right", "left"] });
  });

  it("are kept from GraphML, but not what yEd or Gephi draws", () => {
    const drawn = ["r", "g", "b", "size", "x", "y"].map((key) => `<data key="${key}">1</data>`).join("");
    const graphml = `<graphml><key id="d0" for="node" attr.name="Colour"><default>yellow</default></key>
      <key id="d1" for="node" yfiles.type="nodegraphics"/><key id="d2" for="edge" attr.name="colour"/>
      <graph edgedefault="directed"><node id="a"><data key="d0">green</data>${drawn}</node>
      <node id="b"><data key="d1">drawn<NodeLabel>Bee</NodeLabel></data></node></graph></graphml>`;
    expect(columnsOf(graphml)).toEqual({ Colour: ["green", "yellow"] });
  });

  it("are kept from JSON, as they are written", () => {
    const d3 = `{"nodes": [{"id": "a", "group": 1.0, "tags": ["x", "y"], "x": 1, "y": 2, "size": 3},
      {"id": "b", "name": "Bee", "group": null}], "links": [{"source": "a", "target": "b"}]}`;
    expect(columnsOf(d3)).toEqual({ group: ["1.0", ""], tags: ["x, y", ""], size: ["3", ""] });
    const cytoscape = `[{"group": "nodes", "selected": false, "data": {"id": "a", "hub": true}, "position": {"x": 1, "y": 2}}]`;
    expect(columnsOf(cytoscape)).toEqual({ hub: ["true"] });
  });

  it("are kept from a node table, whatever they are called", () => {
    const table = { name: "people.csv", content: "Id,Party\nc,Green\na,Red\nd,Blue" };
    expect(columnsOf([LINKS, table])).toEqual({ Party: ["Red", "", "Green", "Blue"] });
  });

  it("stop at the limit, with a notice, and a long one is cut", () => {
    const many = Object.fromEntries(Array.from({ length: 52 }, (_, at) => [`c${at}`, "x".repeat(20_000)]));
    const { graph, notices } = readGraph(JSON.stringify({ nodes: [{ id: "a", ...many }], links: [] }));
    expect(graph.columns).toHaveLength(LIMITS.columns);
    expect(graph.columns?.[0].values[0]).toHaveLength(LIMITS.nameLength);
    expect(notices.find(({ id }) => id === "many columns")?.text).toContain('"c50" and "c51"');
  });

  it.each(["graphml", "gexf"] as const)(
    "are written to %s and read back, with new ranks for old",
    (format) => {
      const table = 'Id,Label,"A <&> ""b""",name,weight,pagerank\na,Ay,<1>,n,2,9\nb,Bee,,m,3,9\nc,Cee,é,,4,9';
      const { graph } = readGraph([LINKS, { content: table }]);
      const positions = new Map([["a", { x: 1, y: 2 }]]);
      expect(graph.columns).toHaveLength(4);
      expect(readGraph(WRITERS[format].write(graph, { positions })).graph.labels).toEqual(graph.labels);
      expect(columnsOf(WRITERS[format].write(graph, { positions, ranks: [0.5, 0.25, 0.25] }))).toEqual({
        ...columnsOf([LINKS, { content: table }]),
        pagerank: ["0.5", "0.25", "0.25"],
      });
    },
  );
});

it("says that a file's undirected links were doubled, but not of typed ones", () => {
  const gml = "graph [ directed 0 node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]";
  expect(readGraph(gml).notices).toEqual([
    { id: "doubled", text: "1 undirected link was doubled, to go both ways." },
  ]);
  expect(readGraph("A<>B").notices).toEqual([]);
});

describe("a node table under any header", () => {
  const cites = { name: "cites.csv", content: "citing_id,cited_id,mentions\np1,p2,2\np2,p3,1" };
  const papers = (header: string, mark = "p") => ({
    name: "papers.csv",
    content: `${header}\n${mark}2,Two,Maths,1999\n${mark}1,One,Physics,2001\n${mark}3,Three,Maths,2001`,
  });

  it.each(["paper_id", "DOI"])("is keyed by the column of the links' nodes, %s", (key) => {
    const table = papers(`${key},Title,Field,Year`);
    for (const files of [
      [cites, table],
      [table, cites],
    ]) {
      expect(readGraph(files).graph).toMatchObject({
        ids: ["p1", "p2", "p3"],
        labels: ["One", "Two", "Three"],
      });
      expect(columnsOf(files).Field).toEqual(["Physics", "Maths", "Maths"]);
    }
  });

  it("is not keyed by an Id that the links do not use", () => {
    const content = "Id,Code,Side\n1,a,left\n2,b,right\n3,c,left";
    expect(columnsOf([LINKS, { name: "t.csv", content }]).Side).toEqual(["left", "right", "left"]);
  });

  it("is left out with the reason, where no column holds them", () => {
    const { described, notices } = readGraph([cites, papers("DOI,Title,Field,Year", "q")]);
    expect([described, notices[0].text]).toEqual([undefined, expect.stringMatching(/None of its columns/)]);
  });
});
