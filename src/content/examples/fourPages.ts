// What a first visit shows: small enough to follow by eye, with a split, a merge and a dead end.
import type { Example } from "./example";

export const FOUR_PAGES: Example = {
  id: "four-pages",
  title: "Four pages",
  summary: "Standard PageRank on a web small enough to follow by eye.",
  kind: "teaching",
  edges: "A>B, A>C, B>C, C>A, C>D",
  layout: { A: [0, 170], B: [200, 0], C: [240, 220], D: [480, 200] },
  settings: {},
};
