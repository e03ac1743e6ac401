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
  layout: { A: [75, 10], B: [0, 225], C: [330, 0], D: [255, 205], E: [490, 160], F: [435, 300] },
  settings: { variant: "popularity", norm: "l2", tol: 1e-8 },
  source: {
    author: "Michael Attard",
    title: "Implement the Weighted PageRank Algorithm in Python",
    venue: "Inside Learning Machines",
    url: "https://insidelearningmachines.com/weighted_pagerank_algorithm/",
  },
  walk: {
    title: "Attard: Weighted PageRank",
    stops: [
      {
        title: "The printed ranks",
        text: "The article's code stops when a step moves the ranks by less than 1e-8, in Euclidean length. That is step 37, and its ranks are the printed ones.",
        task: "Move the damping factor, and see whether A keeps its lead.",
        at: "end",
        printed: [RANKS],
      },
      {
        title: "The weight matrix",
        text: "A link's weight is its target's part of the links in, times its part of the links out, among the pages that the source links to. Each column is then scaled to total 1. A gives B 1/3 and C 2/3. D gives E nothing, because E has no links out.",
        task: "Add a link from E to F, and watch the link from D to E come alive.",
        at: 1,
        select: "D",
        printed: [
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
      },
      {
        title: "Equation (1) alone",
        text: "Equation (1) by itself gives slightly lower values: E is a dead end, so its rank is lost and the total settles at 0.8583. The article's code also divides the ranks by their total after each step.",
        task: "Set dead ends to “Lose it, then rescale” to get the printed ranks back.",
        settings: { dangling: "leak" },
        at: "end",
        printed: [RANKS],
      },
      {
        title: "Against classic PageRank",
        text: "The article compares with the author's earlier code, which weighs all links alike and also rescales. With weights, A and C gain, while B and D lose.",
        at: "end",
        tab: "compare",
        runs: [
          { name: "Classic", settings: { variant: "classic", dangling: "rescale" } },
          { name: "Weighted", settings: {} },
        ],
      },
      {
        title: "Treating the dead end",
        text: "The article ends on a guess: treating the dead end E should raise both D and E. It does. With E's rank spread evenly, D goes from 0.1626 to 0.1659, and E from 0.0256 to 0.0291.",
        settings: { dangling: "uniform" },
        at: "end",
        select: "E",
        pin: { settings: { dangling: "rescale" } },
      },
    ],
  },
};
