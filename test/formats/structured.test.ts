import { describe, expect, test } from "vitest";
import { readGraph } from "../../src/formats/read";
import { bytes, expectReading, expectRefusal } from "./reading";

const graphml = (body, keys = "", direction = "directed") =>
  `<?xml version="1.0"?>\n<graphml>${keys}<graph edgedefault="${direction}">\n${body}</graph></graphml>`;
const gexf = (body, graph = 'defaultedgetype="directed"') => `<gexf><graph ${graph}>${body}</graph></gexf>`;
const edge = (ends, rest = "/>") => `<edge source="${ends[0]}" target="${ends[1]}"${rest}`;

const READ = {
  graphml: [
    [
      "a key's default",
      graphml(
        edge("ab") + edge("ac", '><data key="d0">1</data></edge>'),
        '<key id="d0" for="edge" attr.name="Weight"><default>3</default></key>',
      ),
      "a>b:3 a>c",
    ],
    [
      "two keys of one name",
      graphml(
        edge("ab", '><data key="i">2</data></edge>') + edge("ba", '><data key="f">.5</data></edge>'),
        '<key id="i" attr.name="weight"/><key id="f" attr.name="weight"/>',
      ),
      "a>b:2 b>a:0.5",
    ],
    [
      "a node's weight is no link's",
      graphml(edge("ab"), '<key id="w" for="node" attr.name="weight"><default>3</default></key>'),
      "a>b",
    ],
    [
      "direction by link",
      graphml(edge("ab") + edge("bc", ' directed="true"/>'), "", "undirected"),
      "a>b b>a b>c",
    ],
    [
      "a nested graph",
      graphml(`<node id="g"><graph edgedefault="undirected">${edge("ab")}</graph></node>${edge("bc")}`),
      "a>b b>a b>c g",
    ],
    ["a node that is not listed", graphml(`<node id="a"/>${edge("ab")}`), "a>b", /lacks.*"b"/],
    [
      "blank lines and a comment first",
      `\n\n<!-- <gexf> -->${graphml(edge("ab")).replace(/<\?.*/, "")}`,
      "a>b",
    ],
  ],
  gexf: [
    [
      "types of link",
      gexf(edge("ab", ' weight="2"/>') + edge("bc", ' type="mutual" weight="0"/>')),
      "a>b:2 b>c:0 c>b:0",
    ],
    ["undirected unless it says otherwise", gexf(edge("ab"), ""), "a>b b>a", /undirected/],
    [
      "a weight among the attributes",
      gexf(
        `<attributes class="edge"><attribute id="0" title="Weight"><default>4</default></attribute></attributes>${edge("ab")}${edge("ba", '><attvalues><attvalue for="0" value="2"/></attvalues></edge>')}`,
      ),
      "a>b:4 b>a:2",
    ],
  ],
  gml: [
    ["a key right after the bracket", 'graph [comment "x" directed 1 edge [source 1 target 2]]', "1>2"],
    [
      "undirected unless it says otherwise",
      "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 value 3 ] ]",
      "1>2:3 2>1:3",
    ],
    [
      "directed, said last",
      'Creator "x"\nVersion 1\ngraph\n[\n edge [ source 1 target 2 graphics [ weight 9 ] ]\n directed 1 # so\n]',
      "1>2",
    ],
    [
      "like labels on two nodes",
      'graph [ directed 1 node [ id 1 label "a" ] node [ id 2 label "a" ] ]',
      "1 2",
    ],
  ],
  pajek: [
    ["a vector first", "*Vector v\n*Vertices 2\n0.5\n0.5\n*Network n\n*Vertices 2\n*Arcs\n1 2", "1>2"],
    [
      "arcs and edges",
      '% note\n*Network x\n*Vertices 4\n1 "a b"\n*Arcs\n1 2 2 c Blue\n2 3 c Red\n*Edges\n3 1',
      "1>2:2 1>3 2>3 3>1 4",
    ],
    ["lists", "*vertices 3\n*Arcslist\n1 2 3\n*Edgeslist\n2 3", "1>2 1>3 2>3 3>2"],
    ["a matrix", "*Vertices 2\n*Matrix\n0 2\n1 0", "1>2:2 2>1"],
    ["a two-mode matrix", "*Vertices 3 1\n*Matrix\n1 2", "1>2 1>3:2 2>1 3>1:2"],
    [
      "relations, in a project",
      '*Vertices 2\n*Arcs :1 "x"\n1 2\n*Partition p\n*Vertices 2\n1\n2',
      "1>2",
      /first network/,
    ],
    ["numbers from 0", "*Vertices 2\n0 a\n1 b\n*Arcs\n0 1", "0>1"],
  ],
  mtx: [
    ["symmetric", "%%MatrixMarket matrix coordinate pattern symmetric\n%\n3 3 2\n2 1\n2 2", "1>2 2>1 2>2 3"],
    ["an array, by columns", "%%MatrixMarket matrix array real general\n2 2\n0\n3\n2.0e0\n0", "1>2:2 2>1:3"],
    ["a symmetric array", "%%MatrixMarket matrix array integer symmetric\n2 2\n0\n3\n1", "1>2:3 2>1:3 2>2"],
  ],
  dot: [
    ["a quoted or HTML name", 'digraph "of \\"main\\"" { a -> b }', "a>b"],
    ["an HTML name", "digraph <<b>G</b>> { a -> b }", "a>b"],
    [
      "a reopened subgraph",
      "digraph { subgraph s { edge [weight=5]; a -> b } subgraph s { a -> c } a -> d }",
      "a>b:5 a>c:5 a>d",
    ],
    [
      "a subgraph's name under another parent",
      "digraph { subgraph s { a } subgraph t { subgraph s { b } } subgraph s {} -> c }",
      "a>c b",
    ],
    [
      "chains, groups and ports",
      "/* x */ digraph G { rankdir=LR; {a b} -> c:p:n -> d, e // f -> g\n}",
      "a>c b>c c>d c>e",
    ],
    ["ids are text", 'digraph{007->7->"7"; 1.10->1.1; "a" + "b" -> "q\\"r"}', '007>7 7>7 1.10>1.1 ab>q"r'],
    [
      "scoped default weights",
      "digraph { edge [weight=2]; a->b; subgraph s { edge [weight=3]; b->c } c->a; a->c [Weight=0.5] }",
      "a>b:2 a>c:0.5 b>c:3 c>a:2",
    ],
    ["undirected", 'graph "a name" { a -- b; nodes }', "a>b b>a nodes"],
    ["strict", "strict graph { a -- b [weight=2]; b -- a; a -- b }", "a>b:2 b>a:2"],
    ["a subgraph as an end", "digraph { a -> subgraph s { b -> c } }", "a>b a>c b>c"],
    ["HTML labels", "digraph { a [label=<<b>x -&gt; y</b>>]; a -> b [label=3] }", "a>b", /not weights/],
  ],
  mermaid: [
    ["links across lines", "graph TD\nA[x]\n %% so\n --> B\n -- two\nlines --> C", "A>B B>C"],
    ["& in an id", "graph LR\nR&D --> a & Q&A", "R&D>a R&D>Q&A"],
    ["a link to a subgraph", "graph LR\nsubgraph s [S]\na\nend\nb --> s", "b>s a", /subgraph.*"s"/],
    ["forms of link", "flowchart LR\nA-->B-.->C==>D\nD--oE\nE---->F\nF~~~A", "A>B B>C C>D D>E E>F"],
    ["links both ways", "graph TD;A---B;B<-->C;C o--o D;", "A>B B>A B>C C>B C>D D>C"],
    [
      "text on links",
      'graph TD\nA-- a-b -->B\nB-. so .->C\nC== "x --> y" ==>D\nD-->|"a|b"|E\nE--no-->F',
      "A>B B>C C>D D>E E>F",
    ],
    [
      "shapes",
      'graph TD\na-1[(x)]-->b(("y)"))-->c>z]-->d{{w}}:::k-->e[/v\\]-->f@{ shape: cyl, label: "}" }',
      "a-1>b b>c c>d d>e e>f",
    ],
    ["groups", "graph TD\nA & B --> C & D", "A>C A>D B>C B>D"],
    [
      "all but the graph",
      "---\ntitle: T\n---\n%%{init: {\n}}%%\nflowchart TB\n%% a --> z\nsubgraph one [One]\ndirection LR\nA e1@--> endless\nend\ne1@{ animate: true }\nstyle A fill:#f9f;\nclassDef k x:y\nclick A call f()",
      "A>endless",
    ],
    [
      "in a Markdown fence",
      "# Notes\n\nSo, then:\n```mermaid\ngraph LR\n  A --> B\n```\nMore > less.",
      "A>B",
    ],
  ],
  json: [
    [
      "directed beside elements",
      '{"directed":false,"elements":{"edges":[{"data":{"source":"a","target":"b"}}]}}',
      "a>b b>a",
    ],
    ["directed on a link", '{"directed":false,"edges":[{"source":"a","target":"b","directed":true}]}', "a>b"],
    [
      "attributes named as keys",
      '{"nodes":[{"ID":"x","id":"a"}],"links":[{"Source":"y","destination":"z","source":"a","target":"a"}]}',
      "a>a",
    ],
    [
      "node-link by id",
      '{"nodes":[{"id":"a"},{"id":"b"},{"id":"c"}],"links":[{"source":"a","target":"b","Value":2}]}',
      "a>b:2 c",
    ],
    ["node-link by numeric id", '{"nodes":[{"id":2},{"id":1}],"edges":[{"from":1,"to":2}]}', "1>2"],
    [
      "node-link by index",
      '{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":1,"target":0}]}',
      "1>0",
      /by place/,
    ],
    [
      "node-link by name",
      '{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":"b","target":"a"}]}',
      "b>a",
    ],
    [
      "undirected",
      '{"directed":false,"graph":{},"nodes":[{"id":0},{"id":1}],"edges":[{"source":0,"target":1}]}',
      "0>1 1>0",
    ],
    [
      "long ids",
      '{"links":[{"source":12345678901234567890,"target":12345678901234567891}]}',
      "12345678901234567890>12345678901234567891",
    ],
    [
      "Cytoscape's list",
      '{"elements":[{"data":{"id":"e","source":"a","target":"b","weight":2}},{"data":{"id":"a"}},{"data":{"id":"b"}}]}',
      "a>b:2",
    ],
    [
      "Cytoscape's groups",
      '{"elements":{"nodes":[{"data":{"id":"c"}}],"edges":[{"data":{"source":"a","target":"b"}}]}}',
      "a>b c",
    ],
    [
      "graphology",
      '{"nodes":[{"key":"a"},{"key":"b"}],"edges":[{"source":"a","target":"b","undirected":true,"attributes":{"weight":2}}]}',
      "a>b:2 b>a:2",
    ],
    [
      "JSON Graph",
      '{"graph":{"nodes":{"a":{"label":"A"},"c":{}},"edges":[{"source":"a","target":"b"}]}}',
      "a>b c",
    ],
    [
      "NetworkX's adjacency data",
      '{"directed":false,"nodes":[{"id":"a"},{"id":"b"}],"adjacency":[[{"id":"b","weight":2}],[{"id":"a","weight":2}]]}',
      "a>b:2 b>a:2",
    ],
    ["lists of targets", '{"2":["1","Links"],"Links":["nodes"],"nodes":[]}', "2>1 2>Links Links>nodes"],
    [
      "a Python dictionary",
      "graph = {'a': {'b': {'weight': 2}}, # so\n 'b': {'c', \"d'\"}, 3: [('a', 1/2)], 'e': set(),}",
      "a>b:2 b>c b>d' 3>a:0.5 e",
    ],
    ["a Python list of links", "[('a', 'b'), ('b', 'c', 2), ('c', 'a', {'weight': 3})]", "a>b b>c:2 c>a:3"],
    ["pairs of numbers", "[[0, 1], [1, 2], [2, 0]]", "0>1 1>2 2>0"],
    ["JSON Lines", '{"source":"a","target":"b"}\n{"source":"b","target":"c"}', "a>b b>c"],
  ],
};

describe.each(Object.entries(READ))("%s", (format, cases) => {
  test.each(cases)("%s", (_, text, wanted, notice?) => expectReading(format, text, wanted, notice));
});

test.each([
  [
    graphml(
      '<node id="a"><data key="y"><y:S><y:Geometry x="0" y="2" width="10" height="4"/><y:NodeLabel/><y:NodeLabel>One\ntwo<y:M/></y:NodeLabel></y:S></data></node>',
    ),
    "One two",
    { x: 5, y: 4 },
  ],
  [gexf('<node id="a" label="A &amp; B"><viz:position x="1" y="2"/></node>'), "A & B", { x: 1, y: -2 }],
  [
    'graph [ node [ id 1 label "Zo&#235; \\"Z\\" &Auml;" graphics [ x 1 y 2 ] ] ]',
    'Zoë "Z" Ä',
    { x: 1, y: 2 },
  ],
  ['*Vertices 1\n1 "a b" 0.1 0.2 0.5', "a b", { x: 0.1, y: 0.2 }],
  ['digraph { a [label="\\N\\nis", pos="1,2!"] }', "a is", { x: 1, y: -2 }],
  ['graph TD\nA["x<br/>#quot;y#quot;"]', 'x "y"', undefined],
  ['{"elements":[{"data":{"id":"a","name":"N"},"position":{"x":1,"y":2}}]}', "N", { x: 1, y: 2 }],
])("the label and position in %j", (text, label, position) => {
  const { graph, positions } = readGraph(text);
  expect([graph.labels?.[0], positions.get(graph.ids[0])]).toEqual([label, position]);
});

test.each([
  [graphml(edge("ab")).slice(0, -12), /line 3.*cut off/],
  [graphml('<edge source="a"/>'), /line 3.*no target/],
  [
    '<!DOCTYPE graphml [<!ENTITY x "y">]>\n<graphml><graph><node id="&x;"/></graph></graphml>',
    /line 2.*entity/,
  ],
  [gexf(edge("ab", ' weight="-2"/>')), /"a" to "b".*negative/],
  ["graph [\n node [ id 1 ]\n edge [ source 1", /line 3.*cut off/],
  ["graph [\n edge [ source 1 target 2 weight NAN ]\n]", /line 2.*NAN/],
  ["*Vertices 2\n*Arcs\n1 3", /line 3.*"3"/],
  ["*Vertices 2\n*Arcs\n1 2 heavy", /line 3.*heavy/],
  ["*Vertices 2\n*Matrix\n0 1\n1", /line 4.*3 of its 4/],
  ["%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 1", /line 3.*cut off/],
  ["%%MatrixMarket matrix coordinate real general\n2 3 0", /square/],
  ["%%MatrixMarket matrix coordinate real general\n2 2 1\n0 1 1", /line 3.*from 1 to 2/],
  ["%%MatrixMarket matrix coordinate complex general\n2 2 0", /complex/],
  ["digraph {\n a -> b\n b ->", /line 3.*cut off/],
  ['digraph {\n a -> "b }', /line 2.*closing "/],
  ["graph TD\nA --> B\nB -> C", /line 3/],
  ['{"nodes":[],\n"links":[{"source":"a"', /line 2.*cut off/],
  ['{"links":[\n{"source":"a","target":"b","weight":"x"}]}', /line 2.*"x"/],
  ['{"name":"a package","version":"1"}', /not a graph/],
  ['<?xml version="1.0"?><graph label="x"/>', /neither GraphML nor GEXF/],
  ["<!DOCTYPE html><html></html>", /web page/],
  ["nodedef>name VARCHAR\na", /GDF/],
  ["sequenceDiagram\nA->>B: hi", /only flowcharts/],
])("refuses %j", (text, message) => expectRefusal(text, message));

test("links that name their nodes by id get no notice about places", () => {
  const text = '{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":"b","target":"a"}]}';
  expect(readGraph(bytes(text)).notices).toEqual([]);
});

test("XML is decoded as it declares", () => {
  const text =
    '<?xml version="1.0" encoding="ISO-8859-2"?><graphml><graph edgedefault="directed"><node id="\xa3\xf3d\xbc"/></graph></graphml>';
  expect(readGraph(Buffer.from(text, "latin1"))).toMatchObject({ graph: { ids: ["Łódź"] }, notices: [] });
});
