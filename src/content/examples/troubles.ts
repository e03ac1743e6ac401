// Teaching examples: the shapes of graph that the simple idea of links as votes cannot rank.
import type { Example } from "./example";

export const DEAD_END: Example = {
  id: "dead-end",
  title: "A dead end",
  summary: "One page has no links out, so the rank that reaches it has nowhere to go.",
  kind: "teaching",
  edges: "A>B, B>C, C>A, C>D",
  layout: { A: [0, 0], B: [0, 220], C: [210, 110], D: [450, 110] },
  settings: { dangling: "leak" },
};

export const SPIDER_TRAP: Example = {
  id: "spider-trap",
  title: "A spider trap",
  summary: "Three pages link only to each other, and soak up the rank of the rest.",
  kind: "teaching",
  edges: "A<>B, A>C, B>C, C>A, C>D, D>E, E<>F, F>D",
  layout: { A: [0, 0], B: [0, 230], C: [190, 115], D: [410, 115], E: [600, 0], F: [600, 230] },
  settings: { d: 1 },
};

export const CYCLE: Example = {
  id: "cycle",
  title: "A cycle that never settles",
  summary: "With no jumps, a lump of rank goes round three pages for ever.",
  kind: "teaching",
  edges: "A>B, B>C, C>A, D>A",
  layout: { A: [230, 110], B: [440, 0], C: [440, 220], D: [0, 110] },
  settings: { d: 1, "max-steps": 60 },
};

export const ISLANDS: Example = {
  id: "islands",
  title: "Two islands",
  summary: "No link joins the two groups, so only jumps can carry rank between them.",
  kind: "teaching",
  edges: "A>B, B>C, C<>A, D>E, E>F, F>G, G>D, D>F",
  layout: { A: [0, 0], B: [0, 220], C: [190, 110], D: [370, 10], E: [570, 10], F: [570, 210], G: [370, 210] },
  settings: {},
};
