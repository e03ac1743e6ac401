import type { PrintedRanks } from "../../study/printed/printedTypes";
import { rowsOf, type Example } from "./example";

const AFTER_ONE_STEP: PrintedRanks = {
  kind: "ranks",
  label: "After one step",
  step: 1,
  values: { A: "0.458" },
};

const everyPage = (value: string): Record<string, string> => ({ A: value, B: value, C: value, D: value });

export const WIKIPEDIA: Example = {
  id: "wikipedia",
  title: "Wikipedia: PageRank",
  summary: "Four pages whose first step can be worked in the head, and the matrix of the Python listing.",
  kind: "article",
  edges: "A, B, C, D\nB>A, B>C, C>A, D>A, D>B, D>C",
  layout: { A: [390, 0], B: [0, 190], C: [290, 190], D: [100, 0] },
  settings: { variant: "simplified" },
  source: {
    author: "Wikipedia contributors",
    title: "PageRank",
    venue: "Wikipedia",
    url: "https://en.wikipedia.org/wiki/PageRank",
  },
  printed: {
    "three-links": [
      { kind: "ranks", label: "At the start", step: 0, values: everyPage("0.25") },
      { kind: "ranks", label: "After one step", step: 1, values: { A: "0.75" } },
    ],
    "one-step": [
      AFTER_ONE_STEP,
      {
        kind: "matrix",
        label: "What the links carry",
        matrix: "flow",
        source: "row",
        rows: rowsOf(". . . .", "0.125 . 0.125 .", "0.25 . . .", "0.083 . . ."),
      },
    ],
    repeats: [AFTER_ONE_STEP],
    python: [
      {
        kind: "matrix",
        label: "M",
        matrix: "H",
        source: "column",
        rows: rowsOf("0 0 0 .25", "0 0 0 .5", "1 0.5 0 .25", "0 0.5 1 0"),
      },
    ],
    "total-n": [{ kind: "ranks", label: "At the start", step: 0, values: everyPage("1") }],
  },
};
