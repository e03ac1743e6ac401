import { rowsOf, type Example } from "./example";

export const CUNNINGHAM: Example = {
  id: "cunningham",
  title: "Cunningham: from H to motifs",
  summary: "Four pages that lead from the link matrix H to the Google matrix G, and on to motif weights.",
  kind: "article",
  edges: "A, B, C, D\nA>B, A>C, A>D, B>C, C>B",
  layout: { A: [230, 110], B: [440, 0], C: [440, 220], D: [0, 110] },
  settings: { variant: "classic" },
  source: { author: "Leo Cunningham", title: "The PageRank algorithm", venue: "Slides" },
  printed: {
    h: [
      {
        kind: "matrix",
        label: "H",
        matrix: "H",
        source: "row",
        rows: rowsOf("0 1/3 1/3 1/3", "0 0 1 0", "0 1 0 0", "0 0 0 0"),
      },
    ],
    "lost-rank": [
      { kind: "ranks", label: "After one step", step: 1, values: { A: "0" } },
      { kind: "ranks", label: "After two steps", step: 2, values: { D: "0" } },
    ],
    s: [
      {
        kind: "matrix",
        label: "S, by the slides' rule",
        matrix: "S",
        source: "row",
        rows: rowsOf("0 1/3 1/3 1/3", "0 0 1 0", "0 1 0 0", "1/4 1/4 1/4 1/4"),
      },
    ],
    counting: [
      {
        kind: "matrix",
        label: "W (the links)",
        matrix: "A",
        source: "row",
        rows: rowsOf("0 1 1 1", "0 0 1 0", "0 1 0 0", "0 0 0 0"),
      },
      {
        kind: "matrix",
        label: "M6 counts",
        matrix: "C",
        source: "row",
        rows: rowsOf("0 1 1 0", "1 0 1 0", "1 1 0 0", "0 0 0 0"),
      },
    ],
  },
};
