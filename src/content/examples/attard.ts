import type { PrintedRanks } from "../../study/printed/printedTypes";
import { rowsOf, type Example } from "./example";

const RANKS: PrintedRanks = {
  kind: "ranks",
  label: "The article's ranks",
  values: {
    A: "0.3681734599108074",
    B: "0.132187163250422",
    C: "0.2859159868057953",
    D: "0.16261318236879824",
    E: "0.025555103832088505",
    F: "0.025555103832088505",
  },
};

export const ATTARD: Example = {
  id: "attard",
  title: "Attard: Weighted PageRank",
  summary: "Six pages, where a link counts for more when it leads to a page with many links in and out.",
  kind: "article",
  edges: "A, B, C, D, E, F\nA>B, B>D, D>A, D>C, A>C, C>A, D>E, F>D",
  layout: { A: [75, 10], B: [0, 225], C: [330, 0], D: [255, 205], E: [510, 130], F: [450, 290] },
  settings: { variant: "popularity", norm: "l2", tol: 1e-8 },
  source: {
    author: "Michael Attard",
    title: "Implement the Weighted PageRank Algorithm in Python",
    venue: "Inside Learning Machines",
    url: "https://insidelearningmachines.com/weighted_pagerank_algorithm/",
  },
  printed: {
    matrix: [
      {
        kind: "matrix",
        label: "W",
        matrix: "H",
        source: "column",
        rows: rowsOf(
          "0          0 1 0.66666667 0 0",
          "0.33333333 0 0 0          0 0",
          "0.66666667 0 0 0.33333333 0 0",
          "0          1 0 0          0 1",
          "0          0 0 0          0 0",
          "0          0 0 0          0 0",
        ),
      },
    ],
    ranks: [RANKS],
    rescaling: [RANKS],
  },
};
