import { describe, expect, test } from "vitest";
import { readGraph } from "../../src/formats/read";
import { expectRefusal, sketch } from "./reading";

const sorted = (text) => text.split(" ").sort().join(" ");

/** The text gives this graph, in any order of nodes, and nobody is asked. */
function expectGraph(text, wanted) {
  for (const lineEnd of ["\n", "\r\n"]) {
    const { graph, doubt, choices } = readGraph(text.replaceAll("\n", lineEnd));
    expect([sorted(sketch(graph)), doubt], `${choices.way}: ${sketch(graph)} ${doubt}`).toEqual([
      sorted(wanted),
      undefined,
    ]);
  }
}

const WEB = "A>B A>C B>C C>A D>C";
const NUMBERED = "1>2 1>3 2>3 3>1 4>3";
const WEIGHED = "A>B:3 A>C B>C:2 C>A";
const DEAD_END = "A>B A>C B>C C>A C>D";
const each = (write, links = "AB AC BC CA DC") =>
  links.split(" ").map(([from, to], at) => write(from, to, at + 1));
const lines = (write, links?) => each(write, links).join("\n");

describe("as people type it", () => {
  test.each([
    ...[
      "-->",
      "--->",
      "=>",
      "==>",
      "->>",
      "—>",
      "–>",
      "~>",
      "⟶",
      "⇒",
      "➔",
      "➡️",
      "\uf0e0",
      "\\to",
      "\\rightarrow",
      "- >",
      "-&gt;",
    ].map((arrow) => lines((from, to) => `${from} ${arrow} ${to}`)),
    ...["<-", "<--", "←", "\\leftarrow"].map((arrow) => lines((from, to) => `${to} ${arrow} ${from}`)),
    ...["-", "*", "•", "–", "\\item", "\uf0b7"].map((mark) =>
      lines((from, to) => `${mark} ${from} -> ${to}`),
    ),
    ...[" -> ", " ", ",", " links to ", " - "].flatMap((joint) => [
      lines((from, to, at) => `${at}. ${from}${joint}${to}`),
      lines((from, to, at) => `(${at}) ${from}${joint}${to}`),
      lines((from, to) => `- ${from}${joint}${to}`),
      lines((from, to) => `${from}${joint}${to}.`),
      `Links:\n${lines((from, to) => from + joint + to)}`,
    ]),
    lines((from, to, at) => `${"abcde"[at - 1]}) ${from} → ${to}`),
    lines((from, to) => `${from}-->${to}`),
    lines((from, to) => `${from}=>${to};`),
    lines((from, to) => `$${from} \\to ${to}$`),
    lines((from, to) => `${from} &\\to ${to} \\\\`),
    lines((from, to) => `**${from}** → **${to}**`),
    lines((from, to) => `(${from}, ${to})`),
    lines((from, to) => `("${from}", "${to}"),`),
    lines((from, to) => `${from}-${to}`),
    lines((from, to) => `${from} likes ${to}`),
    lines((from, to) => `${from},->,${to}`),
    lines((from, to) => `${from} -> ${to}  # a link`),
    lines((from, to) => `Page ${from} points to page ${to}.`),
    lines((from, to) => `G.add_edge('${from}', '${to}')`),
    `From -> To\n${lines((from, to) => `${from} -> ${to}`)}`,
    `# my homework\n${lines((from, to) => `${from} -> ${to}`)}`,
    `Consider the following small web\n${lines((from, to) => `${from} -> ${to}`)}\nCompute the PageRank of this graph.`,
    "A -> B, C\nB -> C\nC -> A\nD -> C",
    "A > B, C\nB > C\nC > A\nD > C",
    "A -> B; C\nB -> C\nC -> A\nD -> C",
    "A -> B C\nB -> C\nC -> A\nD -> C",
    "A -> B and C\nB -> C\nC -> A\nD -> C",
    "A -> B & C\nB -> C\nC -> A\nD -> C",
    "A -> [B, C]\nB -> [C]\nC -> [A]\nD -> [C]",
    "A -> (B, C)\nB -> (C)\nC -> (A)\nD -> (C)",
    "A → {B, C}, B → {C}, C → {A}, D → {C}",
    "A -> B, C; B -> C; C -> A; D -> C",
    "A -> B, C, B -> C, C -> A, D -> C",
    "A -> B,\nC\nB --> C\nC --> A\nD --> C",
    "A -> B\nA, B, D -> C\nC -> A",
    "A->B A->C B->C C->A D->C",
    "A -> B   A -> C\nB -> C   C -> A   D -> C",
    "A→B | A→C | B→C | C→A | D→C",
    "Edges: A→B, A→C, B→C, C→A, D→C.",
    "The links are: A→B, A→C, B→C, C→A, and D→C.",
    "A→B, A→C, B→C, C→A and D→C",
    "A → B. A → C. B → C. C → A. D → C.",
    "E = {A→B, A→C, B→C, C→A, D→C}",
    "{A->B, A->C, B->C, C->A, D->C}",
    "A links to B and C\nB links to C\nC links to A\nD links to C",
    "A links to B and C, B links to C, C links to A, and D links to C.",
    "A links to both B and C; B only links to C; C links back to A; D has a link to C.",
    "Page A has links to pages B and\nC. Page B links to page C. Page C links\nto page A. Page D links to page C.",
    "Suppose that page A links to B. A, B and D link to C. C links to A.",
    "B is linked from A\nC is linked to by A, B and D\nA is linked from C",
    "A cites B, C\nB cites C\nC cites A\nD cites C",
    "A beats B and C\nB beats C\nC beats A\nD beats C",
    "A links to: B, C\nB links to: C\nC links to: A\nD links to: C",
    "A: B, C; B: C; C: A; D: C",
    "A: B and C\nB: C\nC: A\nD: C",
    "A = {B, C}\nB = {C}\nC = {A}\nD = {C}",
    "- A: B, C\n- B: C\n- C: A\n- D: C",
    "Page A: B, C\nPage B: C\nPage C: A\nPage D: C",
    "Adjacency list:\nA: B, C\nB: C\nC: A\nD: C",
    "(A,B) (A,C) (B,C) (C,A) (D,C)",
    "<A,B>, <A,C>, <B,C>, <C,A>, <D,C>",
    "A B, A C, B C, C A, D C",
    "A,B; A,C; B,C; C,A; D,C",
    "A-B, A-C, B-C, C-A, D-C",
    "V = {A, B, C, D}\nE = {AB, AC, BC, CA, DC}",
    "Nodes: A, B, C, D\nEdges: (A,B), (A,C), (B,C), (C,A), (D,C)",
    "Nodes: A, B, C, D\nEdges: A->B, A->C, B->C, C->A, D->C",
    "V = {'A', 'B', 'C', 'D'}\nE = {('A','B'), ('A','C'), ('B','C'), ('C','A'), ('D','C')}",
    "import networkx as nx\nedges = [('A','B'), ('A','C'), ('B','C'),\n  ('C','A'), ('D','C')]\nG = nx.DiGraph()\nG.add_edges_from(edges)\nprint(nx.pagerank(G, alpha=0.85))",
    "G = nx.DiGraph({'A': ['B', 'C'], 'B': ['C'], 'C': ['A'], 'D': ['C']})",
    ">>> G = nx.DiGraph()\n>>> nx.add_cycle(G, ['A', 'B', 'C'])\n>>> G.add_edge('A', 'C')\n# G.add_edge('A', 'D')\n>>> G.add_edges_from([('D', 'C'), ('A', 'B')])",
    'page,links\nA,"B,C"\nB,C\nC,A\nD,C',
    'source,target\nA,"B, C"\nB,C\nC,A\nD,C',
    "A,B;C\nB,C\nC,A\nD,C",
    "A;B,C\nB;C\nC;A\nD;C",
    "A\tB C\nB\tC\nC\tA\nD\tC",
    "A B,C\nB C\nC A\nD C",
    "A\t['B', 'C']\nB\t['C']\nC\t['A']\nD\t['C']",
    "A\t{'B': 1, 'C': 1}\nB\t{'C': 1}\nC\t{'A': 1}\nD\t{'C': 1}",
    "| Page | Links to |\n|---|---|\n| A | B, C |\n| B | C |\n| C | A |\n| D | C |",
    "A 0.25 B C\nB 0.25 C\nC 0.25 A\nD 0.25 C",
    "A\t1\tB,C\nB\t1\tC\nC\t1\tA\nD\t1\tC",
    "A\t1.0,B,C\nB\t1.0,C\nC\t1.0,A\nD\t1.0,C",
    "A\tB,C\t0.25\nB\tC\t0.25\nC\tA\t0.25\nD\tC\t0.25",
    "A pp B C\nB pd C\nC pp A\nD pd C",
    "4\nA B\nA C\nB C\nC A\nD C",
    "4\n0 1 1 0\n0 0 1 0\n1 0 0 0\n0 0 1 0",
    "A\nB\nC\nD\n#\nA B\nA C\nB C\nC A\nD C",
    "id,kind,a,b\n7,x,A,B\n8,x,A,C\n9,x,B,C\n10,x,C,A\n11,x,D,C",
    ":START_ID(Page),:END_ID(Page),:TYPE\nA,B,L\nA,C,L\nB,C,L\nC,A,L\nD,C,L",
  ])("%j", (text) => expectGraph(text, WEB));

  test.each([
    "1 → {2, 3}\n2 → {3}\n3 → {1}\n4 → {3}",
    "1 -> 2 3\n2 -> 3\n3 -> 1\n4 -> 3",
    "1->2 1->3 2->3 3->1 4->3",
    "1. 1 -> 2\n2. 1 -> 3\n3. 2 -> 3\n4. 3 -> 1\n5. 4 -> 3",
    "1→2, 1→3, 2→3, 3→1, 4→3.",
    "Page 1 links to pages 2 and 3.\nPage 2 links to page 3.\nPage 3 links to page 1.\nPage 4 links to page 3.",
    "Page 1 links to pages 2 and 3. Page 2 links to page 3. Page 3 links to page 1. Page 4 links to page 3.",
    "Page 1 -> 2, 3\nPage 2 -> 3\nPage 3 -> 1\nPage 4 -> 3",
    "(1,2), (1,3), (2,3), (3,1), (4,3).",
    "(1,2)\n(1,3)\n(2,3)\n(3,1)\n(4,3)",
    "(1, 2), (1, 3), (2,\n3), (3, 1) and (4, 3)",
    "[1,2], [1,3], [2,3], [3,1], [4,3]",
    "1-2, 1-3, 2-3, 3-1, 4-3",
    "1 2; 1 3; 2 3; 3 1; 4 3",
    "1,2 1,3 2,3 3,1 4,3",
    "Let G = (V, E), where V = {1, ..., 4} and E = {(1,2), (1,3), (2,3), (3,1), (4,3)}.",
    "G = (V, E)\n$V = \\{1,2,3,4\\}$\n$E = \\{(1,2),(1,3),(2,3),\n(3,1),(4,3)\\}$",
    "G = nx.DiGraph([(1, 2), (1, 3), (2, 3), (3, 1), (4, 3)])\nG.add_nodes_from(range(1, 5))",
    "4 5\n1 2\n1 3\n2 3\n3 1\n4 3",
    "4\n5\n1 2\n1 3\n2 3\n3 1\n4 3",
    "4,5\n1,2\n1,3\n2,3\n3,1\n4,3",
    "4 4 5\n1 2 1\n1 3 1\n2 3 1\n3 1 1\n4 3 1",
    "4\n1 2 1 3\n2 3\n3 1\n4 3",
    "4\n1 2 1 3 2 3 3 1 4 3",
    "4\n1: 2 3\n2: 3\n3: 1\n4: 3",
    "4\n1 2 3\n2 3\n3 1\n4 3",
    "1 Home page\n2 Shop\n3 Our blog\n4 Help\n1 2\n1 3\n2 3\n3 1\n4 3",
    "1 Home\n2 Shop\n3 Blog\n4 Help\n#\n1 2 buy now\n1 3\n2 3\n3 1 back\n4 3",
    "4\n1 a.org\n2 b.org\n3 c.org\n4 d.org\n1 2\n1 3\n2 3\n3 1\n4 3",
    "n 1 a.org\nn 2 b.org\nn 3 c.org\nn 4 d.org\n\ne 1 2\ne 1 3\ne 2 3\ne 3 1\ne 4 3",
    "c arcs\np sp 4 5\na 1 2 1\na 1 3 1\na 2 3 1\na 3 1 1\na 4 3 1",
    "1\t2,3\n2\t3\n3\t1\n4\t3",
    "1 2,3\n2 3\n3 1\n4 3",
    "1\t2 3\n2\t3\n3\t1\n4\t3",
    "1\t1.0\t2,3\n2\t1.0\t3\n3\t1.0\t1\n4\t1.0\t3",
    "1 0.25 2 3\n2 0.25 3\n3 0.25 1\n4 0.25 3",
    "_id,_labels,name,_start,_end,_type\n1,:P,a,,,\n,,,1,2,L\n,,,1,3,L\n,,,2,3,L\n,,,3,1,L\n,,,4,3,L",
  ])("%j", (text) => expectGraph(text, NUMBERED));

  test.each([
    ...[
      " (#)",
      "(#)",
      " [#]",
      " #",
      "\t#",
      ", #",
      " = #",
      " (weight #)",
      " [weight=#]",
      " (w=#)",
      " with weight #",
      ", weight #",
    ].map((form) =>
      lines((from, to, at) => `${from} -> ${to}${form.replace("#", "3121"[at - 1])}`, "AB AC BC CA"),
    ),
    ...["-#->", "--#-->", "--(#)-->", "-[#]->"].map((form) =>
      lines((from, to, at) => `${from} ${form.replace("#", "3121"[at - 1])} ${to}`, "AB AC BC CA"),
    ),
    "A -> B (3), C\nB -> C (2)\nC -> A",
    "A --> B: 3\nA --> C\nB --> C: 2\nC --> A",
    "(A,B,3), (A,C,1), (B,C,2), (C,A,1)",
    "A: [(B, 3), (C, 1)]\nB: [(C, 2)]\nC: [(A, 1)]",
    "A 3 B\nA 1 C\nB 2 C\nC 1 A",
    "G = nx.DiGraph()\nG.add_weighted_edges_from([('A','B',3), ('A','C',1)])\nG.add_edge('B', 'C', weight=2)\nG.add_edge('C', 'A', color='red')",
  ])("%j", (text) => expectGraph(text, WEIGHED));

  test.each([
    ...["none", "None", "(none)", "∅", "{}", "nothing", "(no links)", "-"].flatMap((word) => [
      `A: B, C\nB: C\nC: A, D\nD: ${word}`,
      `A -> B, C\nB -> C\nC -> A, D\nD -> ${word}`,
    ]),
    ...["NA", "NULL", "nan", "None", "-", "N/A"].map((word) => `from,to\nA,B\nA,C\nB,C\nC,A\nC,D\nD,${word}`),
    "A -> B\nA -> C\nB -> C\nC -> A\nC -> D\nD -> none",
    "A -> B, C\nB -> C\nC -> A, D\nD ->",
    "A B C\nB C\nC A D\nD none",
    "A links to B and C.\nB links to C.\nC links to A and D.\nD has no outgoing links.",
    "A links to B and C. B links to C. C links to A and D. D does not link to any page.",
    "A links to B and C\nB links to C\nC links to A and D\nD links to nothing",
    "A\t0.25\tB,C\nB\t0.25\tC\nC\t0.25\tA,D\nD\t0.25\t",
  ])("%j", (text) => expectGraph(text, DEAD_END));

  test.each([
    ["A -> B, C", "A>B A>C"],
    ["A <--> B\nB --> C", "A>B B>A B>C"],
    ["A and B link to each other.\nB links to itself.", "A>B B>A B>B"],
    ["A -> B: ½\nA -> C: ¼", "A>B:0.5 A>C:0.25"],
    ["[[0, ½], [1⁄4, 0]]", "A>B:0.5 B>A:0.25"],
    ["V = {a, b, c}\nE = {(a,b), (b,a)}", "a>b b>a c"],
    ["Consider a web of three pages A, B and C.\nA links to B.\nB links to A.", "A>B B>A C"],
    ["4\n0 1\n1 2\n2 0", "0>1 1>2 2>0 3"],
    ["3\n0 1  0 1\n1 2\n2 0", "0>1:2 1>2 2>0"],
    ["G = nx.Graph()\nG.add_edge(1, 2)\nG.add_edge(2, 1)\nG.add_node(3)", "1>2 2>1 3"],
    [
      "St. Louis --> New York, San Jose\nNew York --> St. Louis",
      "St. Louis>New York St. Louis>San Jose New York>St. Louis",
    ],
    ["ann->bob ann->cy bob->cy", "ann>bob ann>cy bob>cy"],
    ["Page 1 -> Page 2, Page 3\nPage 2 -> Page 1", "Page 1>Page 2 Page 1>Page 3 Page 2>Page 1"],
    ['"Lee, K." --> "a>b", c\nc --> "Lee, K."', "Lee, K.>a>b Lee, K.>c c>Lee, K."],
    ["Source,Target,Type\na,b,Ungerichtet\nb,c,Gerichtet", "a>b b>a b>c"],
    ["#a,#b\n#b,#c\n#c,#a", "#a>#b #b>#c #c>#a"],
    ["%C3%89cole\tParis\nParis\t%C3%89cole\nLyon\tParis", "%C3%89cole>Paris Paris>%C3%89cole Lyon>Paris"],
    ["from,to\n#ml,ann\nann,bob", "#ml>ann ann>bob"],
  ])("%j", (text, wanted) => expectGraph(text, wanted));
});

describe("clean files are read as they stand, and nobody is asked", () => {
  test.each([
    "Page 1 -> Page 2\nPage 2 -> Page 3",
    "Home -> Page 1\nHome -> Page 2",
    "Home -> About us -> Contact",
    "St. Louis -> Washington D.C.\nBoston -> St. Louis\nBoston -> Apple Inc.",
    "Alien (1979) -> Aliens (1986)\nScott -> Alien (1979)",
    "Rocky -> Rocky 2\nRocky 2 -> Rocky 3",
    "Mercury (planet) -> Sun\nMercury -> Mercury (planet)\nMercury -> Mercury (element)",
    "C -> C++\nC++ -> C#\nC -> .NET",
    "1. FC Köln -> Mainz 05\nBayern -> Mainz 05\nMainz 05 -> Bayern",
    "Category:A -> Category:B\nCategory:B -> Category:C",
    "Tom and Jerry -> Law & Order\nLaw & Order -> Pride and Prejudice",
    "A- -> AB-\nO+ -> A-\nB+ -> O+",
    "Star Wars: A New Hope -> Star Wars: Andor\nStar Wars: Andor -> Up",
    "none -> A\nA -> none",
    "a -> b\nb -> null",
    "Yahoo! -> Jeopardy!\nWho? -> Yahoo!",
    "Links -> Home\nHome -> Links\nWeb graph -> Home",
    "A>B, B>C, C>A, D",
    "A>B, C, D>C",
    "A -> B\nB -> A\nNew York",
    "1.0 -> 1.1\n1.1 -> 2.0",
    "3.11 -> 3.12\n3 -> 3.11",
  ])("%j", (text) => {
    const { graph, doubt } = readGraph(text);
    expect([sketch(graph), doubt]).toEqual([sketch(readGraph(text, { format: "arrows" }).graph), undefined]);
  });

  test.each([
    'citing,cited\n"Smith, J.","Lee, K."\n"Lee, K.","Roy, A."',
    "Smith, J.\tLee, K.\nLee, K.\tRoy, A.",
    "from,to\nZA,NA\nAO,ZA\nBW,NA",
    "a,hub\nb,hub\nc,hub",
    "hub,a\nhub,b\nhub,c",
    "ann,Dune\nann,Emma\nbob,Dune",
    "u1,i1,5\nu1,i2,3\nu2,i1,4\nu3,i2,1",
    "1 10 2\n2 11 3\n3 12 1\n4 10 2",
    "1 2\n2 3\n3 1",
    "4 1\n1 2\n2 3\n3 4",
    "5 2\n5 3\n2 3\n3 5",
    "0 1\n1 2\n2 0\n3 0",
    "2 3\n1 2\n3 1\n1 3",
    "1 2 1 1100000000\n1 3 1 1100000001\n2 3 1 1100000002\n3 1 1 1100000003\n4 1 1 1100000003",
    "page-1 page-2\npage-2 page-3",
    "Jean-Luc,Anne-Marie\nAnne-Marie,Bob",
    "Ann Lee,Bob Ray\nAnn Lee,Cy Lee",
    "Page 1,Page 2\nPage 2,Page 3",
    "ice,ice cream\nice cream,cream\ncream,ice",
    "n,e\ne,w\nw,n",
    "n e\ne w\nw n",
    "a b 1,5\nb c 2",
    "0704.0001 0704.0002\n0704.0002 0704.0003\n0704.0003 0704.0001",
    "10.0.0.1 10.0.0.2\n10.0.0.2 10.0.0.3",
    "/a,/b?x=1\n/b?x=1,/\n/,/a/",
    "https://a.org/x https://b.org/\nhttps://b.org/ https://a.org/y_(z)",
    "#FromNodeId\tToNodeId\n1\t2\n2\t3",
    "#source target\na b\nb c",
    "a,b\n#b,c\nb,a",
    "a b\n#my comment\nb a",
    "source,target,type\n/a,/b,hyperlink\n/b,/a,mention",
    "Links,Home\nHome,Links\nHome,Go to top",
    "name,friend\nann,bob\nbob,cy",
    "id,parent,name\n2,1,b\n3,1,c\n4,2,d\n5,2,e",
    "the,cat\ncat,is\nis,in\nin,the",
  ])("%j", (text) => {
    const { graph, doubt } = readGraph(text);
    expect([sketch(graph), doubt]).toEqual([sketch(readGraph(text, { format: "edges" }).graph), undefined]);
  });
});

describe("an exercise's input, and other notations", () => {
  const ROWS = "1 2\n1 3\n2 3\n3 1\n4 3";
  const LISTS = "A -> B, C\nB -> C\nC -> A\nD -> C";
  test.each([
    [`4 5\n${ROWS}\n0 0`, NUMBERED],
    [`${ROWS}\n-1 -1`, NUMBERED],
    [`${ROWS}\nEND`, NUMBERED],
    [`0.85\n4\n${ROWS}`, NUMBERED],
    [`4 5 0.85\n${ROWS}`, NUMBERED],
    [`${LISTS}\nd = 0.85`, WEB],
    [`Q3 [10 marks]. Consider the following web graph:\n${LISTS}\nCompute the PageRank with d = 0.85.`, WEB],
    ["1 1 2 3 4\n2 3 3 1 3", NUMBERED],
    ["0110\n0010\n1000\n0010", WEB],
    ["⎡0 1 1 0⎤\n⎢0 0 1 0⎥\n⎢1 0 0 0⎥\n⎣0 0 1 0⎦", WEB],
    ["to\\from,A,B,C,D\nA,0,0,1,0\nB,1,0,0,0\nC,1,1,0,1\nD,0,0,0,0", WEB],
    ["Page\tInlinks\nA\tC\nB\tA\nC\tA, B, D\nD\t", WEB],
    ["Page,Linked from\nB,A\nC,A\nC,B\nA,C\nC,D", WEB],
    ["cited,citing\nB,A\nC,A\nC,B\nA,C\nC,D", WEB],
    ["N(A) = {B, C}\nN(B) = {C}\nN(C) = {A}\nN(D) = {C}", WEB],
    ["In(A) = {C}\nIn(B) = {A}\nIn(C) = {A, B, D}", WEB],
    ["A -> B/C\nB -> C\nC -> A\nD -> C", WEB],
    ["A -> B / C\nB -> C\nC -> A\nD -> C", WEB],
    ["A -> B + C\nB -> C\nC -> A\nD -> C", WEB],
    ["From A to B, from A to C, from B to C, from C to A, from D to C", WEB],
    ["A links to B and C. B links to C but not to A. C links to A. D links to C.", WEB],
    [
      "Page 1 links to pages 2-3.\nPage 2 links to page 3.\nPage 3 links to page 1.\nPage 4 links to page 3.",
      NUMBERED,
    ],
    [`CREATE ${each((from, to) => `(${from})-[:LINKS]->(${to})`).join(", ")}`, WEB],
    [lines((from, to) => `link(${from},${to}).`), WEB],
    [lines((from, to) => `\\draw[->] (${from}) -- (${to});`), WEB],
    ["Graph[{1 -> 2, 1 -> 3, 2 -> 3, 3 -> 1, 4 -> 3}]", NUMBERED],
    // These only look like them.
    ["0 1\n1 2\n2 0\n0 0", "0>1 0>0 1>2 2>0"],
    ["1 2 0.5\n2 3\n3 1", "1>2:0.5 2>3 3>1"],
    ["f(x) -> g(x)\ng(x) -> h(y)", "f(x)>g(x) g(x)>h(y)"],
    ["docs -> docs/api\ndocs/api -> api", "docs>docs/api docs/api>api"],
  ])("%j", expectGraph);
});

describe("a reading that still has signs is put to the user", () => {
  test.each([
    ["source,target\n1,2.0\n2,1.0\n3,", /"2\.0"/],
    ["Ash,Elm\nElm,ASH", /"Ash" and "ASH"/],
    ["St. Louis,Boston\nBoston,St Louis", /"St\. Louis" and "St Louis"/],
    ["a b c\nb c a\nc a b", /unused holds names/],
    ["a,0.25\nb,0.75", /list of scores/],
    ["V = {1, 2}\nE = {(1,2), (2,3)}", /lacks "3"/],
    ["4 6\n0 1\n0 2\n1 2\n2 0\n3 2", /"4 6"/],
  ])("%j", (text, sign) => {
    const { doubt, notices } = readGraph(text);
    expect(doubt).toMatch(sign);
    expect(notices.map(({ text }) => text).join(" ")).toContain(doubt);
  });

  test("with the other readings, each of which can be asked for", () => {
    const text = "a b c\nb c a\nc a b";
    const { summary, rivals } = readGraph(text);
    expect(summary).toContain("3 nodes, 3 links");
    expect(sketch(readGraph(text, { way: rivals[0].id }).graph)).toBe("a>b a>c b>c b>a c>a c>b");
  });
});

test("--format arrows keeps the meaning of arrow text", () => {
  expect(sketch(readGraph("A -> B, C\nB -> none", { format: "arrows" }).graph)).toBe("A>B B>none C");
});

test.each([
  ["G.add_edge(1, 2)\nfor a, b in pairs:\n    G.add_edge(a, b)", /line 3.*loop/],
  ["It was the best of times, and it is\nthe end of the story that we told", /A -> B, C/],
  ["G.add_edges_from([(1, 2), (2,", /cut off/],
  ["A --> B\nB --> C (-2)", /line 2.*negative/],
  ["(1,2), (1,3), (2,", /cut off/],
])("refuses %j", (text, message) => expectRefusal(text, message));

test("a course file longer than the sample has the nodes that it counts", () => {
  const ids = Array.from({ length: 3500 }, (_, at) => at + 1);
  const links = ids.slice(1).map((id) => `${id} ${id >> 1}`);
  const { summary, doubt, graph } = readGraph(
    ["3500 3499", ...ids.map((id) => `${id} http://a.org/${id} `), ...links].join("\n"),
  );
  expect([summary, doubt, graph.labels[9]]).toEqual([
    "Course file, 3,500 nodes, 3,499 links",
    undefined,
    "http://a.org/10",
  ]);
  expect(readGraph(["3502", ...links].join("\n")).summary).toBe("Course file, 3,502 nodes, 3,499 links");
});
