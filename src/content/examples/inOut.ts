import type { Stop } from "../../document/lesson/lesson";
import { rowsOf, type Example } from "./example";
import { column, figures, METHODS, PRINTED_DAMPINGS, type Method, type PrintedDamping } from "./inOutTables";

const METHOD_NAMES = Object.keys(METHODS) as Method[];

const threeMethods = (table: number, d: PrintedDamping, text: string): Stop => ({
  title: `Table ${table}: all three, d = ${d}`,
  text,
  settings: { d },
  at: "end",
  runs: METHOD_NAMES.map((name) => ({ name, settings: METHODS[name] })),
  printed: METHOD_NAMES.map((method) => column(method, d)),
});

const WEIGHTS: Stop = {
  title: "The weights: two entries differ",
  text: "Equations 7 to 9 give 3/2 for A→C and for C→D, where W(G) is printed with 1. Each goes back to one entry printed as 1/2 that works out as 1: C→D in W-in, and A→C in W-out. The tables follow from the printed W, so this example's links carry it.",
  settings: { weights: "in-out", split: "proportional" },
  at: "end",
  printed: [
    {
      kind: "matrix",
      label: "W(G)",
      matrix: "W",
      source: "row",
      rows: rowsOf("0 0 1 3/2 0", "3 0 0 0 0", "0 1 0 1 0", "0 0 0 0 7/12", "3 0 0 0 0"),
    },
    {
      kind: "matrix",
      label: "W-in",
      matrix: "W-in",
      source: "row",
      rows: rowsOf("0 0 1/2 1 0", "2 0 0 0 0", "0 1/2 0 1/2 0", "0 0 0 0 1/3", "1 0 0 0 0"),
    },
    {
      kind: "matrix",
      label: "W-out",
      matrix: "W-out",
      source: "row",
      rows: rowsOf("0 0 1/2 1/2 0", "1 0 0 0 0", "0 1/2 0 1/2 0", "0 0 0 0 1/4", "2 0 0 0 0"),
    },
  ],
};

const EQUATION_10: Stop = {
  title: "Equation 10 as printed diverges",
  text: "Equation 10 multiplies the ranks by W·A itself. That matrix has spectral radius 2.77, so the ranks grow without limit at all three of the paper's damping factors.",
  task: "Lower the damping factor to 0.3, and the run settles.",
  settings: { split: "two-step" },
  at: "end",
};

const ORIGINAL: Stop = {
  title: "“Original”: reversed links",
  text: "The column headed “original” is the PageRank of this graph with every link turned round.",
  settings: METHODS.Original,
  at: "end",
  printed: PRINTED_DAMPINGS.map((d) => column("Original", d)),
};

const AS_DRAWN: Stop = {
  title: "The same, with the links as drawn",
  text: "Along the links as drawn, Brin and Page's formula gives other values and another order: A 1.5006, D 1.1226, E 1.1042, C 0.7878 and B 0.4848.",
  settings: { variant: "brin-page" },
  at: "end",
  printed: [figures("Original", 0.85)],
};

const EQUATION_3: Stop = {
  title: "Equation 3 as printed diverges",
  text: "Equation 3 multiplies by A(G) as it stands, which both reverses the links and leaves out the division by their number. At d = 0.85 it diverges, and at d = 0.7 it gives A 17.1.",
  task: "Set the damping factor to 0.7.",
  settings: { ...METHODS.Original, split: "raw" },
  at: "end",
};

const WEIGHTED: Stop = {
  title: "“Weighted”: one figure differs",
  text: "This column is Xing and Ghorbani's method, and 14 of its 15 figures agree. B at d = 0.7 is printed 0.3638 and works out as 0.3538, which looks like a slip of one digit.",
  settings: { ...METHODS.Weighted, d: 0.7 },
  at: "end",
  select: "B",
  printed: PRINTED_DAMPINGS.map((d) => column("Weighted", d)),
};

const STOPS: readonly Stop[] = [
  {
    title: "Table 1: the proposed method",
    text: "All 15 figures of Table 1 come out when the links carry the paper's printed weights W, and each non-zero entry of W·A is replaced by 1 over its column's total. That rule is inferred from the figures; the paper does not state it.",
    task: "Set the damping factor to 0.7 or 0.5 to see the other columns in the graph.",
    at: "end",
    printed: PRINTED_DAMPINGS.map((d) => column("Proposed", d)),
  },
  {
    title: "The links",
    text: "The paper's matrix A(G) has a row per source, and a 1 for each of the seven links.",
    settings: { variant: "brin-page" },
    at: 0,
    printed: [
      {
        kind: "matrix",
        label: "A(G)",
        matrix: "A",
        source: "row",
        rows: rowsOf("0 0 1 1 0", "1 0 0 0 0", "0 1 0 1 0", "0 0 0 0 1", "1 0 0 0 0"),
      },
    ],
  },
  WEIGHTS,
  EQUATION_10,
  ORIGINAL,
  AS_DRAWN,
  EQUATION_3,
  WEIGHTED,
  threeMethods(2, 0.85, "The three methods side by side, as Figure 2 charts them. All three put A first."),
  threeMethods(3, 0.7, "The values of Figure 3. The one figure that differs is B in the weighted column."),
  threeMethods(4, 0.5, "The values of Figure 4. With more jumps, each method's ranks lie closer together."),
  {
    title: "Faster, and in the same order?",
    text: "The paper reports that its method is faster and keeps the original order. To a tolerance of 1e-6 it takes 27 steps, against 46 for the “original” column, and both give the order A, C, D, then B and E level. Along the links as drawn, PageRank's order is A, D, E, C, B. The paper's timings in seconds cannot be recomputed.",
    at: "end",
    tab: "convergence",
    runs: [
      { name: "Original (reversed)", settings: METHODS.Original },
      { name: "Proposed", settings: METHODS.Proposed },
      { name: "Links as drawn", settings: { variant: "brin-page" } },
    ],
  },
];

export const IN_OUT: Example = {
  id: "in-out",
  title: "Jaganathan and Desikan: in-out weights",
  summary:
    "Five pages ranked by three methods at three damping factors, and what it takes to get the tables.",
  kind: "article",
  edges: "A, B, C, D, E\nA>C:1, A>D:1.5, B>A:3, C>B:1, C>D:1, D>E:7/12, E>A:3",
  layout: { A: [240, 0], B: [0, 30], C: [120, 225], D: [360, 225], E: [480, 30] },
  settings: METHODS.Proposed,
  source: {
    author: "B. Jaganathan and Kalyani Desikan",
    title: "Weighted Page Rank Algorithm based on In-Out Weight of Webpages",
    venue: "Indian Journal of Science and Technology 8(34)",
    url: "https://www.i-scholar.in/index.php/indjst/article/view/124266",
  },
  walk: { title: "Jaganathan and Desikan: in-out weights", stops: STOPS },
  differences: {
    "W(G)": WEIGHTS,
    "Equation 10": EQUATION_10,
    "“Original”": ORIGINAL,
    "Equation 3": EQUATION_3,
    "“Weighted”": WEIGHTED,
  },
};
