import { expect, test } from "vitest";
import { readPasted } from "../../src/formats/ranks/pasted";
import { areRanksFor } from "../../src/formats/ranks/pasted/areRanks";
import { graphOf } from "../rank/support";

const LETTERS = graphOf("A>B>Site C>A");
const DIGITS = graphOf("1>2>3>1");
const VALUES = [0.5, 0.125, 0.375];

function read(text, graph) {
  const { nodes, columns } = readPasted(text, graph);
  return { nodes, values: columns.at(-1).map(({ value }) => value) };
}

test.each([
  "[1/2, 1/8, 3/8]",
  "(.5 .125 .375)ᵀ",
  "x =\n  0.5000\n  0.1250\n  0.3750",
  "[[0.5  ]\n [0.125]\n [0.375]]",
  "array([0.5+0.j, 1.25e-1+0.j, 0.375+0.j], dtype=complex128)",
  "[1] 0.500 0.125 0.375",
  "0,5; 0,125; 0,375",
  "50%, 12.5 %, 37.5%",
  "½ ⅛ ⅜",
  String.raw`r^{(2)} = \begin{pmatrix} \frac{1}{2} \\ \frac{1}{8} \\ 3.75 \times 10^{-1} \end{pmatrix}`,
  "After 20 iterations with d = 0.85: [0.5, 0.125, 0.375]",
  "0    0.500\n1    0.125\n2    0.375\ndtype: float64",
])("%j is a bare vector", (text) => {
  for (const graph of [LETTERS, DIGITS]) expect(read(text, graph)).toEqual({ values: VALUES });
});

test.each([
  "Page A 0.5\nPage B 0.125\nPage Site C 0.375",
  "PR(A) = 1/2 = 0.5, PR(B) = 1/8 = 0.125, PR(Site C) = 3/8 = 0.375",
  "A has rank: 0.5.\nB has rank: 0.125.\nSite C has rank: 0.375.",
  "(A,0.5)\n(B,0.125)\n(Site C,0.375)",
  'name\tscore\n"A"\t0.5\n"B"\t0.125\n"Site C"\t0.375',
  "| # | Page | Rank | Links |\n|---|---|---|---|\n| 1 | **A** | 0.5 | 2 |\n| 2 | B | 0.125 | 1 |\n| 3 | Site C | 0.375 | 1 |",
  "Results (n = 10000)\n  a: 0.5\n  b: 0.125\n  site c: 0.375\nTotal: 1.0",
  "{'A': np.float64(0.5), 'B': np.float64(0.125), 'Site C': np.float64(0.375)}",
  '{"steps": 3, "ranks": [{"id": "A", "label": "A", "rank": 0.5}, {"id": "B", "rank": 0.125}, {"id": "Site C", "rank": 0.375}]}',
  "(A, B, Site C) = (0.5, 0.125, 0.375)",
  "Step A B Site C\n0 0.3 0.3 0.3\n1 0.5 0.125 0.375",
  "A = 0.25 + 0.5 × B = 0.5\nB = 0.05 + 0.5 × A = 0.125\nSite C = 0.375",
  "0.5 A\n0.125 B\n0.375 Site C",
  "A,0,5\nB,0,125\nSite C,0,375",
])("%j names its nodes", (text) => expect(read(text, LETTERS)).toEqual({ nodes: [0, 1, 2], values: VALUES }));

test.each([
  "x1 ≈ 0.5, x₂ ≈ 0.125, x_3 ≈ 0.375",
  "1 0.5 2 2\n2 0.125 1 2\n3 0.375 1 1",
  "{1: 0.5, 2: 0.125, 3: 0.375}",
  "[(1, 0.5), (2, 0.125), (3, 0.375)]",
  "    1     2     3\n0.500 0.125 0.375",
  "1. Page 1 (50%)\n2. Page 2 (12.5%)\n3. Page 3 (37.5%)",
])("%j names its nodes by digits", (text) =>
  expect(read(text, DIGITS)).toEqual({ nodes: [0, 1, 2], values: VALUES }),
);

test("whole numbers that are also names are a vector", () => {
  expect(read("[3 1 2]", DIGITS)).toEqual({ values: [3, 1, 2] });
  expect(read("1 0.75 1.125", DIGITS)).toEqual({ values: [1, 0.75, 1.125] });
});

test.each([
  ["0.3680", 0.368, 4],
  ["1.2e-5", 1.2e-5, 6],
  ["12.5%", 0.125, 3],
  ["7/12", 7 / 12, Infinity],
  ["-3", -3, 0],
])("%s keeps the place of its last digit", (numeral, value, decimals) => {
  expect(readPasted(`A: ${numeral}`, LETTERS).columns).toMatchObject([[{ value, decimals }]]);
});

test("names that the graph lacks are reported", () => {
  expect(readPasted("A 0.5\nZed 0.1\nB 0.4", LETTERS)).toMatchObject({ nodes: [0, 1], unknown: ["Zed"] });
});

test.each([
  ["high and low", /no numbers/],
  ["[0.5, 0.5]", /2 numbers.*3 nodes/],
  ["Y 0.2\nZ 0.1", /no node named "Y" or "Z"/],
  ["A: 0.3\nB: high", /line 2/],
  ["A 1/0", /not a finite number/],
])("%j is refused", (text, reason) => expect(() => readPasted(text, LETTERS)).toThrow(reason));

test.each([
  ["A 0.5\nB 0.125\nSite C 0.375", true],
  ["[0.5, 0.125, 0.375]", true],
  ["[4 1 3]", true],
  ["0 0.5 0.5\n0 0 1\n1 0 0", false],
  ["   A B\nA 0 0.5\nB 0.5 0", false],
  ["A B 0.5\nB A 0.25", false],
  ["X,Y,0.5\nY,Z,0.25\nZ,X,1.5", false],
  ["1 2 0.5\n2 3 0.25\n3 1 1.5", false],
  ["1 2\n2 3\n3 1", false],
  ["A>B:0.5, B>A:0.25", false],
])("%j is ranks rather than a graph: %s", (text, expected) => {
  expect(areRanksFor(text, /^1/.test(text) ? DIGITS : LETTERS)).toBe(expected);
});

test("a small matrix is no vector, though it has a number for each node", () => {
  for (const text of ["0 0.5\n0.5 0", "[[0, 0.5], [0.5, 0]]", "[0 0.5; 0.5 0]"])
    expect(areRanksFor(text, graphOf("A>B>C>D"))).toBe(false);
});
