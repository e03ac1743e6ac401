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
  walk: {
    title: "Things to try",
    stops: [
      {
        title: "Watch the total fall",
        text: "**D** passes nothing on, so rank is lost at every step. Jumps put some back, and the total settles at 0.45.",
        task: "Raise the damping factor to 1, and the total falls to 0.",
        at: "play",
        select: "D",
        tab: "convergence",
      },
      {
        title: "Five rules for a dead end",
        text: "Books and libraries treat dead ends in different ways. Here **C** leads under every rule but one: a dead end that keeps its rank wins.",
        task: "Find the two rules that agree. They part only when jumps are personalised.",
        at: "end",
        tab: "compare",
        runs: (["teleport", "uniform", "keep", "leak", "rescale"] as const).map((dangling) => ({
          settings: { dangling },
        })),
      },
    ],
  },
};

export const SPIDER_TRAP: Example = {
  id: "spider-trap",
  title: "A spider trap",
  summary: "Three pages link only to each other, and soak up the rank of the rest.",
  kind: "teaching",
  edges: "A<>B, A>C, B>C, C>A, C>D, D>E, E<>F, F>D",
  layout: { A: [0, 0], B: [0, 230], C: [190, 115], D: [410, 115], E: [600, 0], F: [600, 230] },
  settings: { d: 1 },
  walk: {
    title: "Things to try",
    stops: [
      {
        title: "No way out",
        text: "Rank can enter **D**, **E** and **F**, but never leave. With no jumps, they end up with all of it.",
        task: "Add a link from **F** to **B**, and the trap opens.",
        show: ["ranks", "draw"],
        at: "play",
        tab: "convergence",
      },
      {
        title: "Jumps let rank escape",
        text: "At $d = 0.85$ the trap still holds 0.76 of the rank, but every page has some.",
        task: "Drag along the chart, and see how far $d$ must fall before the trap holds less than 0.6.",
        settings: { d: 0.85 },
        at: "end",
        tab: "damping",
      },
    ],
  },
};

export const CYCLE: Example = {
  id: "cycle",
  title: "A cycle that never settles",
  summary: "With no jumps, a lump of rank goes round three pages for ever.",
  kind: "teaching",
  edges: "A>B, B>C, C>A, D>A",
  layout: { A: [230, 110], B: [440, 0], C: [440, 220], D: [0, 110] },
  settings: { d: 1, "max-steps": 60 },
  walk: {
    title: "Things to try",
    stops: [
      {
        title: "Round and round",
        text: "**D** gives **A** a double helping, which then moves on by one page a step. The ranks repeat every 3 steps, and never converge.",
        task: "Add a link from **A** to **C**. Cycles of length 2 and 3 together let the ranks settle.",
        show: ["draw", "chart"],
        at: "play",
        tab: "convergence",
      },
      {
        title: "Damping calms it",
        text: "With jumps, the swing shrinks by a factor of $d$ at each step, and the run converges.",
        task: "Compare the steps needed at $d = 0.5$ and at $d = 0.95$.",
        settings: { d: 0.85, "max-steps": 2000 },
        at: "play",
        tab: "convergence",
      },
      {
        title: "See it in the eigenvalues",
        text: "At $d = 1$, three eigenvalues lie on the unit circle, one for each step of the period.",
        task: "Lower the damping factor, and watch two of them move inside.",
        at: 0,
        tab: "matrix",
      },
    ],
  },
};

export const ISLANDS: Example = {
  id: "islands",
  title: "Two islands",
  summary: "No link joins the two groups, so only jumps can carry rank between them.",
  kind: "teaching",
  edges: "A>B, B>C, C<>A, D>E, E>F, F>G, G>D, D>F",
  layout: { A: [0, 0], B: [0, 220], C: [190, 110], D: [370, 10], E: [570, 10], F: [570, 210], G: [370, 210] },
  settings: {},
  walk: {
    title: "Things to try",
    stops: [
      {
        title: "The start decides",
        text: "At $d = 1$ each island keeps the rank that it starts with. Start from **A**, and the other island never gets any.",
        task: "Build a bridge from **C** to **D**, and see where all the rank ends up.",
        show: ["ranks", "draw"],
        settings: { d: 1, start: "A" },
        at: "play",
        tab: "convergence",
      },
      {
        title: "With jumps, it does not",
        text: "From the same start, jumps bring each island to a total in proportion to its number of pages: 3/7 and 4/7.",
        task: "Build a one-way bridge from **C** to **D**, and see which island pays for it.",
        show: ["ranks", "draw"],
        settings: { start: "A" },
        at: "play",
        tab: "convergence",
      },
    ],
  },
};
