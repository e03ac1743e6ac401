import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { Rows } from "../../src/formats/tables/delimited/rows";
import { readGraph } from "../../src/formats/read";
import { expectReading, expectRefusal, noticesOf, sketch } from "./reading";

describe("edge lists", () => {
  test("a .cites file is read as written, and says that it may be the other way round", () => {
    const read = (options) => readGraph("35 1033\n35 887\n887 6213\n", options);
    expect(sketch(read({ fileName: "papers.cites" }).graph)).toBe("35>1033 35>887 887>6213");
    expect(noticesOf(read({ fileName: "papers.cites" })).join()).toMatch(/cited paper first/);
    expect(noticesOf(read({ fileName: "papers.cites", direction: "reverse" }))).toEqual([]);
    expect(noticesOf(read({ fileName: "papers.txt" }))).toEqual([]);
  });

  test.each([
    ["commas", "a,b\nb,c", "a>b b>c"],
    ["bars", "a|b|2\nb|c|3", "a>b:2 b>c:3"],
    ["runs of spaces and tabs", "  1   2\n2\t3\n3\t1\n", "1>2 2>3 3>1"],
    ["tabs, with spaces and commas in names", "Lee, A\tKim, B\nKim, B\tX Y", "Lee, A>Kim, B Kim, B>X Y"],
    ["semicolons, with commas in names", "Lee, A;Kim, B\nKim, B;Lee, A", "Lee, A>Kim, B Kim, B>Lee, A"],
    [
      "commas, with spaces in names",
      "New York,San Jose\nSan Jose,El Paso",
      "New York>San Jose San Jose>El Paso",
    ],
    ["padding round quotes", 'a , "b, c" ,2\n"b, c",a,1', "a>b, c:2 b, c>a"],
    ["a name that starts with a quotation", 'a,"Al" Y\nb,a', 'a>"Al" Y b>a'],
    ["quoted arrows", '"a>b",c\nc,"a>b"', "a>b>c c>a>b"],
    ["Excel's sep= line", "sep=;\na,x;b\nb;c,y", "a,x>b b>c,y"],
    ["comments, at the start of a line only", "# a -> b\n% c\nC#,F#\nF#,#1", "C#>F# F#>#1"],
    ["decimal commas among spaces", "a b 1,5\nb c 2,5", "a>b:1.5 b>c:2.5"],
    ["grouped digits", "from;to;weight\na;b;1.234,5\nb;a;1 000\nb;c;50%", "a>b:1234.5 b>a:1000 b>c:0.5"],
    ["a quoted thousand", 'from,to,weight\na,b,"1,200"', "a>b:1200", /read as 1200/],
    ["columns in any order and case", "WEIGHT,To,From\n2,a,b", "b>a:2"],
    ["destination before target", "Source,Target,Destination\na,_blank,b", "a>b"],
    ["weight before value", "source,target,value,weight\na,b,5,2", "a>b:2"],
    ["a number under another heading", "source,target,year\na,b,1999", "a>b", /"year" was left unused/],
    ["scores in place of links", "a,0.25\nb,0.75", "a>0.25 b>0.75", /list of scores/],
    ["an unheaded weight", "source,target\n1,2,5\n2,3,4", "1>2:5 2>3:4"],
    ["other words over numbers", "left,right\n1,2\n2,3\n3,1", "1>2 2>3 3>1", /header/],
    ["other words over a numeric column", "p,q,n\na,b,2\nb,c,3", "a>b:2 b>c:3", /header/],
    ["usual words over names", "citing,cited\nann,bob\nbob,cy", "ann>bob bob>cy", /header/],
    [
      "other words over addresses",
      "here,there\nhttp://a.org,http://b.org",
      "http://a.org>http://b.org",
      /header/,
    ],
    ["a first row that may be a header", "x,y\na,b\nb,c", "x>y a>b b>c", /not as a header/],
    ["a title and a margin", ",My links,\n,,\n,From,To\n,a,b\n,b,c", "a>b b>c", /title/],
    ["a title that names both columns", "Links from one page to another\nfrom to\na b", "a>b", /title/],
    [
      "a crawler's own headings, target first",
      "Target URL,Referring URL,Anchor\nb,a,Home > Shop\nc,b,x",
      "a>b b>c",
      /from column "Referring URL" to "Target URL"/,
    ],
    [
      "a backlink report",
      "Referring page title,Referring page URL,Domain rating,Target URL\nT,a,30,b\nU,b,40,c",
      "a>b b>c",
    ],
    [
      "a crawl in German",
      "Typ;Quelle;Ziel;Target\nHyperlink;a;b;_blank\nBild;a;c;\nHyperlink;b;a;",
      "a>b b>a",
      /Hyperlink/,
    ],
    ["German headings over weights", "Quelle;Ziel;Anzahl\na;b;2\nb;a;3", "a>b:2 b>a:3"],
    [
      "an arrow in a further column",
      "page,link,anchor\n/a,/b,Home > Shop\n/b,/c,x\n/c,/a,y",
      "/a>/b /b>/c /c>/a",
    ],
    [
      "a last row that is cut off",
      "source,target,anchor\na,b,x\nb,a,y\nb,c",
      "a>b b>a b>c",
      /line 4.*cut off/,
    ],
    ["a title over names", "My small web\na,b\nb,c", "a>b b>c", /title/],
    ["a sentence over names between spaces", "Links of my site\na b\na c\nb c", "a>b a>c b>c", /title/],
    ["a title over numbers", "My small web\n1 2\n2 3\n3 1", "1>2 2>3 3>1", /title/],
    ["a first node without links", "e\na,b\nb,c", "a>b b>c e"],
    ["a row with no target", "source,target\na,b\nc,\nd", "a>b c d"],
    ["missing weights", "a b 2\nb c\nc a 3", "a>b:2 b>c c>a:3", /Weight 1/],
    ["missing weights between numbered nodes", "1 2 5\n1 3\n2 3 2", "1>2:5 1>3 2>3:2", /edge list/],
    ["further columns", "a,b,friend\nb,c,foe", "a>b b>c", /Column 3 was left unused/],
    ["Gephi's types", "Source,Target,Type\na,b,Undirected\nb,c,Directed\nc,c,Undirected", "a>b b>a b>c c>c"],
    ["a row of totals", "from,to,weight\na,b,2\nTotal,,2", "a>b:2 Total", /no target/],
    ["a point among decimal commas", "a;b;1,5\nb;a;1.200", "a>b:1.5 b>a:1.2", /point in 1.200/],
    ["HTML in a name", "from,to\n<b>a</b>,c", "<b>a</b>>c"],
    ["a crawl", "Type,Source,Destination\nImage,a,i\nHyperlink,a,b", "a>b", /Hyperlink/],
    ["an arrow in a further column", "source,target,note\na,b,x -> y", "a>b"],
    ["pandas' index", ",p,q\n0,a,b\n1,b,c", "a>b b>c"],
    ["pandas' index over numbers", ",p,q\n0,5,6\n1,6,7\n2,7,5", "5>6 6>7 7>5"],
    ["pandas' numbered columns", ",0,1\n0,a,b\n1,b,c", "a>b b>c"],
    ["pandas' numbered columns without an index", "0,1\na,b\nb,c", "a>b b>c", /header/],
    ["R's write.table", '"from" "to"\n"1" 5 6\n"2" 6 7', "5>6 6>7"],
    ["R's write.csv", '"","V1","V2"\n"1","a","b"\n"2","b","c"', "a>b b>c"],
    ["NetworkX's attributes", "a b {'weight': 2, 'x': 'y, z'}\nb c {}", "a>b:2 b>c"],
    ["NetworkX's weights", "a b {'weight': 2}\nb c {'weight': 1}", "a>b:2 b>c"],
    ["times of day", "a b 12:30\nb c 13:40", "a>b b>c", /unused/],
    ["NetworkX's attributes after commas", "a,b,{'k': 1, 'weight': np.float64(0.5)}", "a>b:0.5"],
    [
      "NumPy's savetxt",
      "1.000e+00 2.000e+00\n2.000e+00 3.000e+00\n3.000e+00 1.000e+00",
      "1.000e+00>2.000e+00 2.000e+00>3.000e+00 3.000e+00>1.000e+00",
    ],
    [
      "KONECT",
      "% sym posweighted\n% 2 3 3\n1 2 4 1100000000\n2 3 1 1200000000",
      "1>2:4 2>1:4 2>3 3>2",
      /undirected/,
    ],
    ["a Markdown table", "| from | to |\n|---|:--:|\n| a | b |\n| b | c |", "a>b b>c"],
    ["dashes", "a -- b\nb -- c", "a>b b>a b>c c>b"],
    ["joined exports", "source,target\na,b\nsource,target\nb,c", "a>b b>c", /repeated on line 3/],
    ["names with colons", "ns:a,ns:b\nns:b,ns:c", "ns:a>ns:b ns:b>ns:c"],
    ["titles with colons", "Alien: One,Alien: Two\nAlien: Two,Up", "Alien: One>Alien: Two Alien: Two>Up"],
    ["names in brackets", "[1],[2]\n[2],[3]", "[1]>[2] [2]>[3]"],
    ["composed and decomposed accents", "e\u0301,a\na,\u00e9", "é>a a>é"],
    ["three weighted links", "1 2 5\n2 3 1\n3 1 2", "1>2:5 2>3 3>1:2", /not as a 3×3 matrix/],
  ])("%s", (_, text, wanted, notice?) => expectReading("edges", text, wanted, notice));

  test.each([
    ["a,b,2\nb,c,heavy\nc,a,1", /line 2.*"b" to "c".*heavy/],
    ["a,b,heavy\nb,c,1\nc,a,1", /line 1.*heavy/],
    ["from,to,weight\na,b,-1", /line 2.*negative/],
    ["a b inf\nb a 1", /line 1.*finite/],
    ["a,b,1e308\na,b,1e308", /infinite/],
    ["source,target\n,b", /line 2.*no source/],
    ['a,b\n"b,c\nc,d', /line 2.*quote/],
    ['"a,b\nb,c', /line 1.*quote/],
    ["source,target\n", /no nodes/],
    ["# only a comment", /no nodes/],
  ])("refuses %j", (text, message) => expectRefusal(text, message));

  test("a weight that first appears far down is not lost in silence", () => {
    const text = `${"a,b\nb,a\n".repeat(1500)}a,c,5\n`;
    expect(readGraph(text).doubt).toMatch(/last cells of "line 3001/);
  });

  test("nor is a link below a long list of nodes", () => {
    const nodes = Array.from({ length: 3000 }, (_, at) => `n${at}\n`).join("");
    expect(readGraph(`${nodes}n1 n2`).graph.targets).toHaveLength(1);
    expect(readGraph(`${nodes}n1,n2`).doubt).toMatch(/line 3001/);
  });

  test("many names stay apart", () => {
    const text = Array.from({ length: 5000 }, (_, at) => `n${at},n${(at * 7 + 1) % 5000}`).join("\n");
    const { graph } = readGraph(text);
    expect(sketch(graph).split(" ").sort()).toEqual(text.replaceAll(",", ">").split("\n").sort());
  });

  test("rows are split as Papa Parse splits them", () => {
    const cell = fc.string({ unit: fc.constantFrom(...'ab ,;"\n'), minLength: 1 }).map((text) => `x${text}x`);
    fc.assert(
      fc.property(fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 }), (table) => {
        const text = Papa.unparse(table);
        const split = [];
        for (const rows = new Rows(text, "comma"); rows.next();) split.push(rows.cells());
        expect(split).toEqual(Papa.parse(text, { delimiter: ",", newline: "\r\n" }).data);
      }),
    );
  });
});

describe("matrices", () => {
  const CYCLE = "A>B A>C B>C C>A";
  test.each([
    ["bare", "0 1 1\n0 0 1\n1 0 0", CYCLE, /3×3.*matrix/],
    ["with a title", "My matrix\n0,1,1\n0,0,1\n1,0,0", CYCLE],
    ["with names on top", "A,B,C\n0,1,1\n0,0,1\n1,0,0", CYCLE],
    ["with names at the side", "A 0 1 1\nB 0 0 1\nC 1 0 0", CYCLE],
    ["with an empty corner and empty cells", "\tA\tB\tC\nA\t\t1\t1\nB\t\t\t1\nC\t1\t\t", CYCLE],
    ["with a corner", "From/To;A;B;C\nA;0;1;1\nB;0;0;1\nC;1;0;0", CYCLE],
    ["without a corner", "  A B C\nA 0 1 1\nB 0 0 1\nC 1 0 0", CYCLE],
    ["with rows in another order", ",A,B,C\nC,1,0,0\nA,0,1,1\nB,0,0,1", CYCLE],
    ["with its names last", "A,B,C,page\n0,1,1,A\n0,0,1,B\n1,0,0,C", CYCLE],
    ["with numbers for names, in the middle", "1,,2,3\n0,1,1,1\n0,2,0,1\n1,3,0,0", "1>2 1>3 2>3 3>1"],
    [
      "with names in bold",
      "| | **A** | **B** |\n|---|---|---|\n| **A** | 0 | 2 |\n| **B** | 1 | 0 |",
      "A>B:2 B>A",
    ],
    ["with totals", ",A,B,C,Total\nA,0,1,1,2\nB,0,0,1,1\nC,1,0,0,1\nTotal,1,1,2,4", CYCLE, /total/],
    ["with crosses", ",A,B,C\nA,,x,x\nB,,,x\nC,x,,", CYCLE],
    ["with numbers for names", ",1,2,3\n1,0,1,1\n2,0,0,1\n3,1,0,0", "1>2 1>3 2>3 3>1"],
    ["with numbers for names and no corner", "  1 2 3\n1 0 1 1\n2 0 0 1\n3 1 0 0", "1>2 1>3 2>3 3>1"],
    ["from pandas without an index", "0,1,2\n0,1,1\n0,0,1\n1,0,0", "0>1 0>2 1>2 2>0"],
    ["from R, without names", '"","V1","V2"\n"1",0,2\n"2",1,0', "1>2:2 2>1"],
    [
      "from R, with mended names",
      '"","New.York","Rome"\n"New York",0,2\n"Rome",1,0',
      "New York>Rome:2 Rome>New York",
    ],
    ["with an empty margin", ",0,1,1\n,0,0,1\n,1,0,0", CYCLE],
    ["in one pair of brackets", "[0 1 1; 0 0 1; 1 0 0]", CYCLE],
    ["with an empty row", "0,1,1\n,,\n1,1,0", "A>B A>C C>A C>B"],
    ["with a dead end's empty row", "\tA\tB\nA\t\t2\nB\t\t", "A>B:2"],
    ["with decimal commas", "0;0,5;0,5\n0;0;1\n1;0;0", "A>B:0.5 A>C:0.5 B>C C>A"],
    ["of two kinds of node", ",x,y,z\nann,1,0,1\nbob,0,1,0", "ann>x ann>z bob>y", /different names/],
    ["as JSON", "[[0,1,1],[0,0,1],[1,0,0]]", CYCLE],
    ["as NumPy prints it", "[[0. 1.\n  1.]\n [0. 0. 1.]\n [1. 0. 0.]]", CYCLE],
    ["as NumPy shows it", "array([[0, 1, 1],\n       [0, 0, 1],\n       [1, 0, 0]], dtype=int8)", CYCLE],
    ["as Python code", "M = np.array([[0, 1, 1], # A\n[0, 0, 1],\n[1, 0, 0]])", CYCLE],
    ["of truth values", "[[False True True]\n [False False True]\n [True False False]]", CYCLE],
    ["as MATLAB code", "A = [0 1 1; 0 0 1\n1 0 0];", CYCLE],
    ["as MATLAB prints it", "A =\n\n   0   1   1\n   0   0   1\n   1   0   0\n", CYCLE],
    ["as R prints it", "     [,1] [,2] [,3]\n[1,] 0 1 1\n[2,] 0 0 1\n[3,] 1 0 0", CYCLE],
    ["in LaTeX", "\\begin{bmatrix} 0 & \\frac{1}{2} \\\\\n 1 & 0 \\end{bmatrix}", "A>B:0.5 B>A"],
    ["whose columns total 1", "0 0 1\n1/2 0 0\n1/2 1 0", "A>B:0.5 A>C:0.5 B>C C>A", /columns total 1/],
    ["whose columns total 1 or 0", "0 0 0\n.5 0 0\n.5 1 0", "A>B:0.5 A>C:0.5 B>C", /columns total 1/],
    [
      "whose rounded columns total 1",
      "[[.33,1,1],[.33,0,0],[.33,0,0]]",
      "A>A:0.33 A>B:0.33 A>C:0.33 B>A C>A",
    ],
    ["whose rows and columns total 1", "0 1 0\n0 0 1\n1 0 0", "A>B B>C C>A", /row was taken as a source/],
    ["of a tree", "0 1 1\n0 0 0\n0 0 0", "A>B A>C"],
  ])("%s", (_, text, wanted, notice?) => expectReading("matrix", text, wanted, notice));

  test.each([
    ["[[0,1,0],[1,0,0]]", /2 rows and 3 columns/],
    ["[[0,1],\n[1]]", /line 2.*shorter/],
    ["[[0,1],\n[1,0", /line 2.*cut off/],
    ["[[0 1 ... 0 1]\n ...\n [1 0 ... 0 0]]", /"\.\.\."/],
    ["0 1 0 0 1\n1 0 0 0 1\n0 0 1 0 1", /square/],
    ["0 1 0 0 1\n1 0 0 1\n0 0 1 0 1\n0 0 1 0 1\n0 0 1 0 1", /line 2.*4 entries/],
    [",a,b\na,0,-1\nb,1,0", /line 2.*negative/],
    [",a,b,c\na,0,1,1\nb,1,0,much\nc,1,0,0", /line 3.*much/],
    [",a,a\na,0,1\na,1,0", /twice/],
  ])("refuses %j", (text, message) => expectRefusal(text, message));

  test("one longer than the rows that are sampled", () => {
    const size = 400;
    const rows = Array.from({ length: size }, (_, row) =>
      Array.from({ length: size }, (_, column) => (column === (row + 1) % size ? 2 : 0)),
    );
    expect(readGraph(rows.join("\n")).summary).toBe("Adjacency matrix, commas, 400 nodes, 400 links");
  });
});

describe("adjacency lists", () => {
  test.each([
    ["A B C\nB C\nC", "A>B A>C B>C"],
    ["A;B;C\nB;C", "A>B A>C B>C"],
    ["A,B,C\nB,C,\nC,A,", "A>B A>C B>C C>A"],
    ["1 2 3\n2 3\n3 1", "1>2 1>3 2>3 3>1", /adjacency list/],
    [
      "#script.py\n# GMT Mon Jan 1 00:00:00 2024\n# \n1 2 3\n2 1 3\n4 1 2\n5 1 2",
      "1>2 1>3 2>1 2>3 4>1 4>2 5>1 5>2",
    ],
    ["A: B, C\nB: C\nD:", "A>B A>C B>C D"],
    ["A: B\nB: A", "A>B B>A"],
    ["1:2,3\n2:3", "1>2 1>3 2>3"],
    ["A: B C\nB: C", "A>B A>C B>C"],
    ["New York: San Jose\nSan Jose: New York", "New York>San Jose San Jose>New York"],
    ["A: ['B', 'C']\nB: []", "A>B A>C"],
    ["A:\n  - B\n  - C\nB:\n  - C", "A>B A>C B>C"],
    ["A: B:2, C(3)\nB: C", "A>B:2 A>C:3 B>C"],
    [
      "http://a.org: http://b.org, http://c.org\nhttp://b.org:",
      "http://a.org>http://b.org http://a.org>http://c.org",
    ],
  ])("%j", (text, wanted, notice?) => expectReading("adjacency", text, wanted, notice));
});

test("a matrix may have a column of remarks", () =>
  expectReading(
    "matrix",
    ",a,b,c,Remarks\na,0,1,1,ok\nb,0,0,1,ok\nc,1,0,0,ok",
    "a>b a>c b>c c>a",
    /name no row/,
  ));
