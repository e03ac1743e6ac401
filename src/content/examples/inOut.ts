import type { WalkStop } from "../../document/lesson/walk";
import { rowsOf, words, type Example } from "./example";
import { AS_DRAWN, EQUATION_10, EQUATION_3, ORIGINAL, WEIGHTED, WEIGHTS } from "./inOutDifferences";
import { column, METHODS, PRINTED_DAMPINGS, type Method, type PrintedDamping } from "./inOutTables";

const METHOD_NAMES = Object.keys(METHODS) as Method[];

const threeMethods = (table: number, d: PrintedDamping, text: string): WalkStop => ({
  title: `Table ${table}: all three, d = ${d}`,
  text,
  settings: { d },
  show: [],
  at: "end",
  runs: METHOD_NAMES.map((name) => ({ name, settings: METHODS[name] })),
  printed: METHOD_NAMES.map((method) => column(method, d)),
});

const STOPS: readonly WalkStop[] = [
  {
    title: "The graph of Figure 1",
    text: words`
      Keep the paper open beside this page. Its Figure 1 has five pages and seven links.

      Its matrix $A(G)$ has a row per source, and a 1 for each link. Every page starts with a rank of 1, so the ranks total 5 at first.`,
    settings: { variant: "brin-page" },
    at: 0,
    show: [],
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
  {
    title: "Two earlier methods",
    text: words`
      The paper compares its method with two others. The “original” is Brin and Page's:

      $$PR_m = (1-d) + d\,A(G)\,PR_{m-1} \quad (3)$$

      The “weighted” is Xing and Ghorbani's, shown here. A link $v \to u$ carries the _product_ of two weights, which favour targets with many links in and out:

      $$(1-d) + d \sum_v PR(v)\,W^{in}_{(v,u)} W^{out}_{(v,u)} \quad (6)$$`,
    settings: METHODS.Weighted,
    at: "end",
  },
  {
    title: "Equations 7 to 9: in-out weights",
    text: words`
      The proposed method _adds_ two weights. $I$ and $O$ count links in and out, and the sums run over the pages that link to $v$:

      $$W_{(v,u)} = \frac{I_u}{\sum I_p} + \frac{O_u}{\sum O_p}$$

      **B** and **E** link to **A**, and each has one link in and one out. **D** has two in and one out. So the link from **A** to **D** weighs $\frac22 + \frac12 = \frac32$. The picture shows it as a share of **A**'s total.`,
    task: "Click any link to see how its weight comes about.",
    settings: { weights: "in-out", split: "proportional" },
    at: 0,
    show: ["why"],
  },
  {
    title: "Equation 10: the proposed step",
    text: words`
      The step multiplies by the weights and by the links:

      $$PR_m = (1-d) + d\,W(G)\,A(G)\,PR_{m-1}$$

      So a page draws on the pages two links ahead of it. Those paths are drawn dashed.

      To get the paper's figures, each non-zero entry of $WA$ is replaced by 1 over its column's total. That rule is inferred from the figures; the paper does not state it.`,
    task: "Take a step, and follow the rank.",
    at: 0,
    show: ["ranks"],
  },
  {
    title: "Table 1: the proposed method",
    text: "With that rule, and the paper's printed weights, all 15 figures of Table 1 come out. **A** leads, just ahead of **C**.",
    task: "Set the damping factor to 0.7 or 0.5 to see the other columns in the graph.",
    at: "end",
    printed: PRINTED_DAMPINGS.map((d) => column("Proposed", d)),
  },
  threeMethods(
    2,
    0.85,
    "The three methods side by side, as Figure 2 charts them. All three put **A** first.",
  ),
  threeMethods(
    3,
    0.7,
    "The values of Figure 3. The one figure that differs is **B** in the weighted column.",
  ),
  threeMethods(4, 0.5, "The values of Figure 4. With more jumps, each method's ranks lie closer together."),
  {
    title: "Faster, and in the same order?",
    text: "The paper reports that its method is faster and keeps the original order.\n\nTo a tolerance of 1e-6 it takes 27 steps, against 46 for the “original” column, and both give the order A, C, D, then B and E level.\n\nAlong the links as drawn, PageRank's order is A, D, E, C, B. The paper's timings in seconds cannot be recomputed.",
    at: "end",
    tab: "convergence",
    show: ["chart"],
    runs: [
      { name: "Original (reversed)", settings: METHODS.Original },
      { name: "Proposed", settings: METHODS.Proposed },
      { name: "Links as drawn", settings: { variant: "brin-page" } },
    ],
  },
  WEIGHTS,
  EQUATION_10,
  ORIGINAL,
  AS_DRAWN,
  EQUATION_3,
  WEIGHTED,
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
