import type { PrintedRanks } from "../../study/printed/printedTypes";
import { rowsOf, type Example } from "./example";
import { column, figures, METHODS, PRINTED_DAMPINGS, type Method, type PrintedDamping } from "./inOutTables";

const allMethods = (d: PrintedDamping): PrintedRanks[] =>
  (Object.keys(METHODS) as Method[]).map((method) => column(method, d));

const allDampings = (method: Method): PrintedRanks[] => PRINTED_DAMPINGS.map((d) => column(method, d));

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
  printed: {
    graph: [
      {
        kind: "matrix",
        label: "A(G)",
        matrix: "A",
        source: "row",
        rows: rowsOf("0 0 1 1 0", "1 0 0 0 0", "0 1 0 1 0", "0 0 0 0 1", "1 0 0 0 0"),
      },
    ],
    "table-1": allDampings("Proposed"),
    "table-2": allMethods(0.85),
    "table-3": allMethods(0.7),
    "table-4": allMethods(0.5),
    "two-entries": [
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
    reversed: allDampings("Original"),
    "as-drawn": [figures("Original", 0.85)],
    "one-figure": allDampings("Weighted"),
  },
  differences: {
    "W(G)": "two-entries",
    "Equation 10": "equation-10",
    "“Original”": "reversed",
    "Equation 3": "equation-3",
    "“Weighted”": "one-figure",
  },
};
