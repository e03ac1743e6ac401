// Ways in which a homework graph is pasted. Each writes any graph, given as rows of a source and its targets.
const listOf = (names, and, comma = ", ") =>
  names.length > 1 ? names.slice(0, -1).join(comma) + and + names.at(-1) : names[0];
const linked = (rows) => rows.filter(([, targets]) => targets.length > 0);
const pairsOf = (rows) => rows.flatMap(([source, targets]) => targets.map((target) => [source, target]));
const namesOf = (rows) => rows.map(([source]) => source);
const q = (name) => (/^\d+$/.test(name) ? name : `"${name}"`);
const quotedList = (names) => names.map(q).join(", ");
const turned = (rows) =>
  rows.map(([name]) => [name, namesOf(rows.filter(([, targets]) => targets.includes(name)))]);
export const wrapped = (text, width) => text.replace(new RegExp(`(.{${width},}?) `, "g"), "$1\n");

/** `frame` has $ for the source and @ for the targets; after a bar, its form for several targets. */
const sentences =
  (frame, and, { gap = "\n", deadEnd = "", comma = ", " } = {}) =>
  (rows) =>
    (deadEnd ? rows : linked(rows))
      .map(([source, targets]) =>
        (targets.length ? frame.split("|").at(targets.length > 1 ? -1 : 0) : deadEnd)
          .replace("$", source)
          .replace("@", listOf(targets, and, comma)),
      )
      .join(gap);
const backwards = (write) => (rows) => write(turned(rows));
const around =
  (before, write, after = "") =>
  (rows) =>
    (before + write(rows) + after).replaceAll("§", rows.length).replace("¶", listOf(namesOf(rows), " and "));
const perLink =
  (write, gap = "\n") =>
  (rows) =>
    pairsOf(rows)
      .map(([from, to]) => write(from, to))
      .join(gap);
const perNode =
  (write, gap = "\n") =>
  (rows) =>
    rows.map(([from, targets]) => write(from, targets)).join(gap);
const cells = (rows) =>
  rows.map(([, targets]) => namesOf(rows).map((name) => Number(targets.includes(name))));
const column = (rows, at) => pairsOf(rows).map((pair) => q(pair[at]));
const english = sentences("Page $ links to page @.|Page $ links to pages @.", " and ", {
  gap: " ",
  deadEnd: "Page $ has no outgoing links.",
});

export const NAMES = {
  letters: [..."ABCDEFG"],
  numbers: [..."1234567"],
  fromZero: [..."0123456"],
  codes: ["P1", "P2", "P3", "P4", "P5", "P6", "P7"],
  words: ["Home", "About", "Blog", "Shop", "Contact", "News", "Help"],
  small: ["oak", "elm", "ash", "fir", "yew", "birch", "pine"],
};
const [LETTERS, NUMBERS, ZERO] = [["letters"], ["numbers"], ["fromZero"]];

/** Each with the names that it can hold, if not all. */
export const PASTES = {
  English: [english],
  "a wrapped exercise": [
    (rows) =>
      wrapped(
        around(
          "Exercise 2. Consider a web of § pages. ",
          english,
          " Compute the PageRank with d = 0.85.",
        )(rows),
        50,
      ),
  ],
  "an exercise that lists its pages": [
    around("A small web has § pages: ¶. ", english, " Which page ranks highest?"),
  ],
  "one long sentence": [around("In this network, ", sentences("$ points to @", " and ", { gap: ", " }), ".")],
  "a chat": [
    around(
      "Here is an example:\n\n",
      sentences("- **$** links to **@**", "** and **", {
        comma: "**, **",
        deadEnd: "- **$** has no links (dead end)",
      }),
      "\n\nWant the ranks too?",
    ),
  ],
  "a numbered list": [
    (rows) =>
      sentences(
        "$ cites @",
        " and ",
      )(rows)
        .split("\n")
        .map((line, at) => `${at + 1}. ${line}`)
        .join("\n"),
  ],
  "there is a link": [perLink((from, to) => `There is a link from ${from} to ${to}.`)],
  "linked from": [backwards(sentences("$ is linked from @.", " and "))],
  "receives links": [
    backwards(sentences("Page $ receives a link from @.|Page $ receives links from @.", " and ")),
  ],
  "a caption of links in": [around("Incoming links:\n", backwards(sentences("$: @", ", ")))],
  German: [
    around(
      "Gegeben sei folgender Graph.\n",
      sentences("Die Seite $ verweist auf die Seite @.|Die Seite $ verweist auf die Seiten @.", " und ", {
        deadEnd: "Die Seite $ hat keine Links.",
      }),
      "\nBerechnen Sie den PageRank.",
    ),
  ],
  "German, backwards": [backwards(sentences("$ wird von @ verlinkt.", " und "))],
  "German, target first": [backwards(sentences("Auf $ verweist @.|Auf $ verweisen @.", " und "))],
  French: [
    sentences("La page $ pointe vers la page @.|La page $ pointe vers les pages @.", " et ", {
      gap: " ",
      deadEnd: "La page $ n'a aucun lien.",
    }),
  ],
  "French, backwards": [backwards(sentences("$ est citée par @.", " et "))],
  Spanish: [sentences("La página $ enlaza a @.", " y ")],
  "Spanish, backwards": [backwards(sentences("$ recibe enlaces de @.", " y "))],
  Portuguese: [sentences("A página $ aponta para @.", " e ")],
  Italian: [sentences("La pagina $ ha un link verso @;", " e ")],
  Dutch: [sentences("Pagina $ verwijst naar @.", " en ")],
  Polish: [sentences("Strona $ linkuje do strony @.|Strona $ linkuje do stron @.", " i ")],
  Czech: [sentences("Stránka $ odkazuje na @.", " a ")],
  Russian: [sentences("Страница $ ссылается на @.", " и ", { deadEnd: "Страница $ никуда не ссылается." })],
  Greek: [sentences("Η σελίδα $ δείχνει στις @.", " και ")],
  Turkish: [
    sentences("$ sayfası @ sayfasına bağlantı verir.|$ sayfası @ sayfalarına bağlantı verir.", " ve "),
  ],
  "Turkish, with endings": [sentences("$, @'ye bağlantı verir.", " ve ")],
  Finnish: [sentences("Sivu $ linkittää sivulle @.|Sivu $ linkittää sivuille @.", " ja ")],
  Indonesian: [sentences("Halaman $ menaut ke @", " dan ")],
  Vietnamese: [sentences("Trang $ liên kết đến @.", " và ")],
  Hindi: [sentences("पेज $ पेज @ को लिंक करता है।", " और ")],
  Arabic: [sentences("الصفحة $ تشير إلى @.", " و ", { comma: "، " })],
  Japanese: [sentences("ページ$は@にリンクしています。", "と", { gap: "", comma: "、" })],
  "Japanese, backwards": [backwards(sentences("$は@からリンクされている。", "と", { comma: "、" }))],
  Korean: [sentences("페이지 $는 @로 링크한다.", "와 ")],
  Chinese: [sentences("页面$指向@", "和", { gap: "，", comma: "、", deadEnd: "页面$没有出链" })],
  "Chinese, backwards": [backwards(sentences("$被@链接。", "和", { comma: "、" }))],
  "arrows and a word": [sentences("$ → @", " und ")],
  "arrows and a dead end": [sentences("$ -> @", ", ", { deadEnd: "$ has no links" })],
  "arrows and a remark": [sentences("$ -> @", ", ", { deadEnd: "$ (dangling node)" })],
  "a Python dictionary": [
    around(
      "import numpy as np\n\nweb = {\n",
      perNode((from, to) => `    ${q(from)}: [${quotedList(to)}],`),
      "\n}\nN = len(web)\nrank = {p: 1 / N for p in web}\nfor _ in range(50):\n    for p, out in web.items():\n        rank[p] = 0.15 / N\nprint(rank)",
    ),
  ],
  "Python, key by key": [
    around(
      "g = {}\n",
      perNode((from, to) => `g[${q(from)}] = [${quotedList(to)}]`),
    ),
  ],
  "Python, appending": [
    around(
      "from collections import defaultdict\nout = defaultdict(list)\n",
      perLink((from, to) => `out[${q(from)}].append(${q(to)})`),
    ),
  ],
  "Python, links in": [
    around(
      "inlinks = {",
      backwards(perNode((to, from) => `${q(to)}: [${quotedList(from)}]`, ", ")),
      "}\nd = 0.85",
    ),
  ],
  "Python, lists by place": [
    around(
      "adj = [",
      perNode((_, to) => `[${to}]`, ", "),
      "]\nn = len(adj)",
    ),
    ZERO,
  ],
  NumPy: [
    (rows) =>
      `import numpy as np\npages = [${quotedList(namesOf(rows))}]\nA = np.array(${JSON.stringify(cells(rows))}, dtype=float)\nr = np.ones(4) / 4`,
    ["letters", "words"],
  ],
  pandas: [
    (rows) =>
      `df = pd.DataFrame({"target": [${column(rows, 1)}], "source": [${column(rows, 0)}]})\nprint(df)`,
  ],
  "Python igraph": [
    around(
      "import igraph as ig\ng = ig.Graph(edges=[",
      perLink((from, to) => `(${from}, ${to})`, ", "),
      "], directed=True)\ng.pagerank()",
    ),
    ZERO,
  ],
  "R, a data frame": [
    (rows) =>
      `library(igraph)\nel <- data.frame(from = c(${column(rows, 0)}),\n  to = c(${column(rows, 1)}))\ng <- graph_from_data_frame(el)\npage_rank(g)$vector`,
  ],
  "R, one vector": [
    around(
      "g <- make_graph(c(",
      perLink((from, to) => `${q(from)},${q(to)}`, ", "),
      "), directed = TRUE)",
    ),
  ],
  "R, a matrix": [
    (rows) => `A <- matrix(c(${cells(rows).join(",\n ")}), nrow = ${rows.length}, byrow = TRUE)`,
    LETTERS,
  ],
  "R, by columns": [
    (rows) => `A <- matrix(c(${cells(turned(rows))}), ${rows.length}, ${rows.length})`,
    LETTERS,
  ],
  "R, a list": [
    around(
      "web <- list(",
      perNode((from, to) => `${from} = c(${quotedList(to)})`, ", "),
      ")",
    ),
    ["letters", "words"],
  ],
  "R, a formula": [
    around(
      "g <- graph_from_literal(",
      perLink((from, to) => `${from}-+${to}`, ", "),
      ")",
    ),
  ],
  "MATLAB, cells": [
    (rows) =>
      `s = {${column(rows, 0).join(" ").replaceAll('"', "'")}};\nt = {${column(rows, 1).join(" ").replaceAll('"', "'")}};\nG = digraph(s, t); % the web\nplot(G)`,
  ],
  "MATLAB, in the call": [
    (rows) => `G = digraph([${column(rows, 0).join(" ")}], [${column(rows, 1).join(" ")}]);`,
    NUMBERS,
  ],
  "MATLAB, a matrix": [
    (rows) =>
      `clear all\nA = [${cells(rows)
        .map((row) => row.join(" "))
        .join(";\n")}];\n[V, D] = eig(A');`,
    LETTERS,
  ],
  "MATLAB, entries": [
    around(
      "A = zeros(§);\n",
      perLink((from, to) => `A(${from},${to}) = 1;`),
    ),
    NUMBERS,
  ],
  Julia: [
    around(
      "links = Dict(",
      perNode((from, to) => `${q(from)} => [${quotedList(to)}]`, ", "),
      ")",
    ),
  ],
  Java: [
    around(
      "public class Main {\n  public static void main(String[] args) {\n    Graph g = new Graph(§);\n",
      perLink((from, to) => `    g.addEdge(${q(from)}, ${q(to)});`),
      "\n    System.out.println(g.pageRank(0.85));\n  }\n}",
    ),
  ],
  "Java, Map.of": [
    around(
      "var web = Map.of(\n",
      perNode((from, to) => `${q(from)}, List.of(${quotedList(to)})`, ",\n"),
      ");",
    ),
  ],
  "C++, push_back": [
    around(
      "#include <vector>\nint main() {\n  vector<vector<int>> adj(§);\n",
      perLink((from, to) => `adj[${from}].push_back(${to});`, " "),
      "\n  return 0;\n}",
    ),
    ZERO,
  ],
  "C++, a map": [
    around(
      "std::map<std::string, std::vector<std::string>> g = {\n",
      perNode((from, to) => `{${q(from)}, {${quotedList(to)}}}`, ",\n"),
      "};",
    ),
  ],
  "C, a matrix": [
    (rows) =>
      `#define N 9\nint a[N][N] = {${cells(rows)
        .map((row) => `{${row}}`)
        .join(",\n")}};\ndouble d = 0.85;`,
    LETTERS,
  ],
  JavaScript: [
    around(
      "const links = [\n",
      perLink((from, to) => `  { source: ${q(from)}, target: ${q(to)} },`),
      "\n];\nconsole.log(pagerank(links));",
    ),
  ],
  "JavaScript, an object": [
    around(
      "const graph = {\n",
      perNode((from, to) => `  ${from}: [${quotedList(to)}],`),
      "\n};\nlet d = 0.85;",
    ),
  ],
  Go: [
    around(
      "graph := map[string][]string{\n",
      perNode((from, to) => `\t${q(from)}: {${quotedList(to)}},`),
      "\n}",
    ),
  ],
  Rust: [
    around(
      "let edges = vec![",
      perLink((from, to) => `(${q(from)}, ${q(to)})`, ", "),
      "];\nlet d = 0.85;",
    ),
  ],
  SQL: [
    around(
      "CREATE TABLE links (src TEXT, dst TEXT);\nINSERT INTO links (src, dst) VALUES\n",
      perLink((from, to) => `('${from}', '${to}')`, ",\n"),
      ";",
    ),
  ],
  "SQL, row by row": [perLink((from, to) => `INSERT INTO edge VALUES (${q(from)}, ${q(to)});`)],
  Cypher: [
    (rows) =>
      `CREATE ${perNode((name) => `(n${name}:Page {name: '${name}'})`, ",\n")(rows)},\n${perLink((from, to) => `(n${from})-[:LINKS]->(n${to})`, ",\n")(rows)};`,
  ],
  Prolog: [
    around(
      "% the web\n",
      perLink((from, to) => `links_to(${from}, ${to}).`),
    ),
  ],
  Lisp: [perLink((from, to) => `(edge ${from} ${to})`)],
  Mathematica: [
    around(
      "g = Graph[{",
      perLink((from, to) => `${q(from)} -> ${q(to)}`, ", "),
      "}];\nPageRankCentrality[g, 0.85]",
    ),
  ],
  "Mathematica, in full": [
    around(
      "Graph[{",
      perLink((from, to) => `DirectedEdge[${q(from)}, ${q(to)}]`, ", "),
      "}]",
    ),
  ],
  TikZ: [
    (rows) =>
      `\\begin{tikzpicture}\n${perNode((name) => `\\node (${name}) {${name}};`)(rows)}\n${perLink((from, to) => `\\draw[->] (${from}) to (${to});`)(rows)}\n\\end{tikzpicture}`,
  ],
  "LaTeX items": [
    around("\\begin{itemize}\n", sentences("\\item Page $ links to @", " and "), "\n\\end{itemize}"),
  ],
  "LaTeX sets": [
    around(
      "$E = \\{",
      perLink((from, to) => `(${from},${to})`, ", "),
      "\\}$",
    ),
  ],
  equations: [
    backwards(
      perNode((to, from) => `PR(${to}) = 0.15${from.map((name) => ` + 0.85 PR(${name})/2`).join("")}`),
    ),
  ],
  "short equations": [
    (rows) =>
      perNode((to, from) => `r(${to}) = ${from.map((name) => `r(${name})`).join(" + ")}`)(
        linked(turned(rows)),
      ),
  ],
};

const WEB = 'web = {"A": ["B", "C"], "B": ["C"], "C": ["A"]}\n';
const SAID = "A links to B and C. B links to C. C links to A. ";
/** No graph, or one that its words or its code go on to change. */
export const UNSOUND = [
  "PageRank was invented at Stanford. It counts links, and weighs them by the rank of their source.",
  "the quick brown fox jumps over the lazy dog\nand then runs into the forest",
  "Der Algorithmus bewertet Seiten nach ihren Links.\nWichtige Seiten geben mehr Gewicht weiter.",
  "网页排名是一种算法。它根据链接计算网页的重要性。",
  "Страницы передают свой вес\nдругим страницам по ссылкам",
  "Dear Sam,\nthanks for the notes, they helped a lot.\nSee you on Monday,\nKim",
  "What is PageRank and how does it work?",
  "import numpy as np\ndef pagerank(M, d=0.85):\n    n = M.shape[0]\n    return np.ones(n) / n",
  "SELECT src, dst FROM links WHERE src <> dst;",
  "G = nx.DiGraph()\nfor a, b in pairs:\n    G.add_edge(a, b)",
  "G = nx.DiGraph()\nG.add_edges_from(load())",
  "G.add_edge(1, 2)\nG.remove_edge(1, 2)",
  "G = nx.DiGraph([(1, 2), (2, 3)])\nG = G.reverse()",
  "G = nx.DiGraph([(1, 2), (2, 3)])\nfor i in range(3):\n    G.add_edge(i, 1)",
  "edges = [(1, 2), (2, 3)]\nedges = edges + [(3, 1)]",
  "edges = [(1, 2), (2, 3)]\nG = nx.DiGraph([(b, a) for a, b in edges])",
  "edges = [(1, 2), (2, 3), (3, 1)]\nG = nx.DiGraph(edges[:2])",
  "A = [0 1 1; 0 0 1; 1 0 0];\nA(2,1) = 1;",
  "A = np.array([[0, 1, 1], [0, 0, 1], [1, 0, 0]])\nA[1, 0] = 1",
  "A = np.array([[0, 1, 1], [0, 0, 1], [1, 0, 0]]).T",
  "s = [1 1 2 3];\nt = [2 3 3 1];\nG = digraph(s, t);\nG = addedge(G, 3, 2);",
  "s = [1 1 2 3];\nt = [2 3 3 1];\nG = digraph(s, t);\nG = rmedge(G, 1, 2);",
  `${WEB}web["A"].remove("B")`,
  `${WEB}del web["B"]`,
  `${WEB}web["A"] = ["C"]`,
  `${WEB}for p in web:\n    web[p].append(p)`,
  `${WEB}other = {"X": ["Y"], "Y": ["X"]}`,
  `${WEB}Page B also links to A`,
  `${SAID}D links to every other page.`,
  `${SAID}Every page also links to itself.`,
  `${SAID}Now remove the link from A to C.`,
  `${SAID}D is linked from B.`,
  "A links to B.\nB links to all the others.\nC links to A.",
  "A links to B.\nThere is a way from B to C.\nC links to A.",
  "A verlinkt auf B.\nB verlinkt auf C.\nB verlinkt nicht auf C.",
  "A -> B, C\nB -> C\nC -> A\nAll links go both ways.",
  "A -> B, C\nB -> C\nC -> A\nThe graph also has an edge from C to B",
];
