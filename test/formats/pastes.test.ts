import fc from "fast-check";
import { expect, test } from "vitest";
import { readGraph } from "../../src/formats/read";
import { unlessRefused } from "../../src/graph/refusal";
import { NAMES, PASTES, UNSOUND, wrapped } from "./pastes";
import { expectRefusal, sketch } from "./reading";

/** Rows of a source and its targets: a path through all the nodes, further links, and often a dead end. */
const graphs = (names) =>
  fc
    .tuple(
      fc.integer({ min: 4, max: 7 }),
      fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 2, maxLength: 8 }),
      fc.nat(2),
    )
    .map(([size, further, ending]) => {
      const own = names.slice(0, size);
      const isLink = (from, to) =>
        to === (from + 1) % size ||
        (from !== to && further.some(([a, b]) => a % size === from && b % size === to));
      return own.map((name, from) => [
        name,
        own.filter((_, to) => isLink(from, to) && !(ending && from === size - 1)),
      ]);
    });

/** Whether it is read. If it is, it must be as that graph. */
function isRead(text, rows) {
  const reading = unlessRefused(() => readGraph(text));
  if (!reading) return false;
  const wanted = rows.flatMap(([source, targets]) => targets.map((target) => `${source}>${target}`));
  expect(sketch(reading.graph).split(" ").sort(), `${text}\nas ${reading.choices.way}`).toEqual(
    wanted.sort(),
  );
  return true;
}

const shareOf = (outcomes) => outcomes.filter(Boolean).length / outcomes.length;
const MAY_BE_REFUSED = ["equations", "short equations", "a caption of links in", "R, a formula"];

test.each(Object.entries(PASTES))(
  "%s is never misread, and mostly read",
  (name, [write, kinds = Object.keys(NAMES)]) => {
    const samples = kinds.flatMap((kind, at) => fc.sample(graphs(NAMES[kind]), { seed: at + 1, numRuns: 1 }));
    const share = shareOf(samples.map((rows) => isRead(write(rows), rows)));
    if (!MAY_BE_REFUSED.includes(name)) expect(share).toBeGreaterThanOrEqual(0.5);
  },
);

test.each(UNSOUND)("refuses %j, and shows a form that works", (text) => expectRefusal(text, /A -> B, C/));

test.each([
  ["a links to b and e. b links to a. c links to a, b and e.", "a>b a>e b>a c>a c>b c>e"],
  ["There is a link from a to b. There is a link from b to c. There is a link from c to a.", "a>b b>c c>a"],
  ["b follows a c\nc follows a b\nd follows b", "b>a b>c c>a c>b d>b"],
  ["\u001b[32mA links to B.\u001b[0m\nB links to A and C.", "A>B B>A B>C"],
  ["b enlaza a c y d.\nc enlaza a b.\nd enlaza a c.", "b>c b>d c>b d>c"],
  ["Страница a ссылается на b и c. Страница b ссылается на a.", "a>b a>c b>a"],
  ["Backlinks of a: b, c\nBacklinks of b: a\nBacklinks of c: b", "a>b b>a b>c c>a"],
  ["In(1) = {2, 3}\nIn(2) = {1}\nIn(3) = {2}", "1>2 2>1 2>3 3>1"],
  ["Out(1) = {2, 3}\nOut(2) = {1}\nOut(3) = ∅", "1>2 1>3 2>1"],
  ["incoming = {'A': ['B', 'C'], 'B': ['A']}", "A>B B>A C>A"],
  ['val web = mapOf("A" to listOf("B", "C"), "B" to listOf("A"), "C" to emptyList())', "A>B A>C B>A"],
  ["Γ+(A) = {B, C}, Γ+(B) = {}, Γ+(C) = {A}", "A>B A>C C>A"],
  ["((1 2 3) (2 3) (3 1))", "1>2 1>3 2>3 3>1"],
  ["Sivu 1 linkittää sivulle 2.\nSivu 2 linkittää sivulle 3.\nSivu 3 linkittää sivulle 1.", "1>2 2>3 3>1"],
  ["1 links to 2 with weight 4.\n2 links to 1 with weight 5.", "1>2:4 2>1:5"],
  ["1 links to: 2, 3\n2 links to: 3\n3 links to: 1", "1>2 1>3 2>3 3>1"],
  ["From Oak to Elm, From Elm to Ash, From Ash to Oak", "Ash>Oak Elm>Ash Oak>Elm"],
  ["New York -> Rome\nRome -> Oslo\nOslo -> none", "New Rome>Oslo York>Rome"],
  [
    "http://a.org/ links to http://b.org/\nhttp://b.org/ links to http://c.org/",
    "http://a.org/>http://b.org/ http://b.org/>http://c.org/",
  ],
  ["A verlinkt auf B.\nB verlinkt auf C.\nD verlinkt nicht auf A.", "A>B B>C D"],
  ["From oak to elm, From elm to ash, From ash to oak", "ash>oak elm>ash oak>elm"],
  [
    "Links from Page 1: Page 2, Page 3\nLinks from Page 2: Page 1\nLinks from Page 3: Page 2",
    "1>2 1>3 2>1 3>2",
  ],
  [
    "Home links to Blog Shop\nBlog links to Shop\nShop links to Home",
    "Blog>Shop Home>Blog Home>Shop Shop>Home",
  ],
  ["can u help\nA goes to B n C\nB goes to C\nC goes to A n B", "A>B A>C B>C C>A C>B"],
  ["CREATE (Émile)-[:LINKS]->(Anna),\n(Anna)-[:LINKS]->(Émile)", "Anna>Émile Émile>Anna"],
  ["u,v\nA,B\nB,C", "A>B B>C"],
  ["id,kind,p,q\n1,x,1,2\n2,x,2,3\n3,x,3,4\n4,x,4,2\n5,x,4,1", "1>2 2>3 3>4 4>1 4>2"],
  ["3 4\n101 205\n205 37\n37 101\n37 205", "101>205 205>37 37>101 37>205"],
  ["101,205,37\n0,1,1\n0,0,1\n1,0,0", "101>205 101>37 205>37 37>101"],
  ["Page 1 Page 2 4\nPage 2 Page 3 4\nPage 3 Page 1 5\nPage 3 Page 4 4", "1>2:4 2>3:4 3>1:5 3>4:4"],
  ["let edges = [(1, 2); (2, 3); (3, 1)]", "1>2 2>3 3>1"],
])("reads %j", (text, wanted) =>
  expect(sketch(readGraph(text).graph).split(" ").sort().join(" ")).toBe(wanted),
);

test.each([
  "home links to blog.\nblog links to home and shop.\nshop links to all other pages.",
  "1 links to 2 2 times.\n1 links to 3 4 times.\n2 links to 1 3 times.",
  "Page 1 has 2 outgoing links.\nPage 2 has 1 outgoing links.\nPage 3 has 2 outgoing links.",
  "Seite 1 hat 2 Verweise\nSeite 2 hat 1 Verweise\nSeite 3 hat 2 Verweise",
  "网页1有2个链接。\n网页2有1个链接。\n网页3有2个链接。",
  "Page 1 has 2 links.\nPage 2 has 3 links.\nPage 3 has 1 links.\nPage 4 has 2 links.",
  "Seite 1: 2 Verweise\nSeite 2: 1 Verweis\nSeite 3: 2 Verweise",
  "1 hat 2 Verweise\n2 hat 1 Verweise\n3 hat 2 Verweise",
  "Stránka A odkazuje na B a C.\nStránka B odkazuje na C.\nStránka C neodkazuje nikam.",
  "1 has 3 outlinks: 2, 3, 4\n2 has 1 outlinks: 4\n3 has 1 outlinks: 1\n4 has 2 outlinks: 1, 3",
  "ex:1 ex:linksTo ex:2, ex:3, ex:4 .\nex:2 ex:linksTo ex:4 .\nex:3 ex:linksTo ex:1 .\nex:4 ex:linksTo ex:1, ex:3 .",
  "New York San Jose\nSan Jose St. Louis\nSt. Louis Rome",
  "New York->San Jose San Jose->St. Louis St. Louis->Rome Rome->New York Rome->San Jose",
  "https://x.org/:https://x.org/a\nhttps://x.org/a:https://x.org/b, https://x.org/",
  "1R2, 2R3, 3R4, 4R3, 4R1",
  "Page A has rank 0.15\nPage B has rank 0.25\nPage C has rank 0.6",
  "g = Graph[{Anna -> Ben, Cleo -> Dev, Dev -> Anna, Dev -> Ben}];\nPageRankCentrality[g, 0.85]",
  'edges = [("A", "B"), ("B", "C")]\nfor u, v in edges:\n    G.add_edge(v, u)',
])("refuses %j, which holds more than its links or less", (text) => expectRefusal(text, /A -> B, C/));

test("code that may change its links is read all the same where the format is forced, and says so", () => {
  const { graph, doubt } = readGraph("edges = [(1, 2), (2, 3)]\nedges = edges[:1]", { format: "typed" });
  expect([sketch(graph), doubt]).toEqual(["1>2 2>3", expect.stringMatching(/line 2.*may change/)]);
});

test("names with spaces are told apart where each is known", () => {
  const text = "New York -> San Jose\nSan Jose -> St. Louis\nSt. Louis -> San Jose Rome\nRome -> New York";
  expect(sketch(readGraph(text).graph)).toContain("St. Louis>San Jose St. Louis>Rome");
});

test.each([" ", ", "])("a number after a numbered target and %j is its weight", (gap) => {
  const text = `Page 1 -> Page 2${gap}4\nPage 2 -> Page 3${gap}2\nPage 3 -> Page 1${gap}5`;
  expect(sketch(readGraph(text).graph)).toBe("Page 1>Page 2:4 Page 2>Page 3:2 Page 3>Page 1:5");
});

test.each([
  ["edges = [(1, 2), (2, 3)]\n\nedges = edges[:1]", 3],
  ["a = [(1, 2), (2, 3)]\nb = [(3, 1), (1, 2)]", 2],
])("the refusal of %j has its line", (text, line) =>
  expect(() => readGraph(text)).toThrow(expect.objectContaining({ line })),
);

test("a text that leaves a table's readers nothing gives a graph or a reason", () => {
  expectRefusal("# only a comment", /./);
  const matrix = ",A,B,C\nA,0,1,1\nB,0,0,1\nC,1,0,0";
  expect(sketch(readGraph(matrix, { header: false, separator: "comma" }).graph)).toBe("A>B A>C B>C C>A");
});

const SCRIPTS = [
  "bdgkmprz aeiou",
  "бвгджкмп аеиоу",
  "βγδζκλμπ αεηιο",
  "कखगचजटतप ािीुे",
  "山川木火水金 土日月石田",
];
const invented = (script) => {
  const [consonants, vowels] = script.split(" ").map((letters) => fc.constantFrom(...letters));
  return fc
    .array(fc.tuple(consonants, vowels), { minLength: 3, maxLength: 4 })
    .map((pairs) => pairs.flat().join(""));
};
const vocabularies = fc
  .constantFrom(...SCRIPTS)
  .chain((script) => fc.uniqueArray(invented(script), { minLength: 8, maxLength: 8 }));

/** Each takes invented words, and writes a source and its targets. */
const FRAMES = [
  ([noun, verb, to, and]) =>
    (from, targets) =>
      `${noun} ${from} ${verb} ${to} ${targets.join(` ${and} `)}.`,
  ([verb]) =>
    (from, targets) =>
      `${from} ${verb} ${targets.join(", ")}.`,
  ([mark, and, to, verb]) =>
    (from, targets) =>
      `${from} ${mark} ${targets.join(` ${and} `)} ${to} ${verb}.`,
  ([verb, to]) =>
    (from, targets) =>
      `${verb} ${from} ${to} ${targets.join(", ")};`,
  ([call, graph]) =>
    (from, targets) =>
      targets.map((to) => `${call}(${graph}, "${from}", "${to}")`).join("\n"),
  ([graph, call, list]) =>
    (from, targets) =>
      `${graph}.${call}("${from}", ${list}("${targets.join('", "')}"));`,
  ([graph]) =>
    (from, targets) =>
      `${graph}["${from}"] = ["${targets.join('", "')}"]`,
];

test("a graph in an invented frame reads back, or is refused", () => {
  const cases = fc.record({
    rows: fc.constantFrom(...Object.values(NAMES)).chain(graphs),
    words: vocabularies,
    frame: fc.constantFrom(...FRAMES),
    width: fc.option(fc.integer({ min: 20, max: 60 }), { freq: 2 }),
    before: fc.boolean(),
    after: fc.boolean(),
  });
  const outcomes = fc
    .sample(cases, { seed: 21, numRuns: 100 })
    .map(({ rows, words, frame, width, before, after }) => {
      const lines = rows
        .filter(([, targets]) => targets.length > 0)
        .map(([from, targets]) => frame(words)(from, targets));
      const text = [
        before && `${words.slice(4, 7).join(" ")}.`,
        ...lines,
        after && `${words.slice(5).join(" ")}.`,
      ].filter(Boolean);
      return isRead(width && lines[0].endsWith(".") ? wrapped(text.join(" "), width) : text.join("\n"), rows);
    });
  expect(shareOf(outcomes)).toBeGreaterThan(0.7);
});
