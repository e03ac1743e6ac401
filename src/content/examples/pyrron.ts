import type { PrintedRanks } from "../../study/printed/printedTypes";
import type { Example } from "./example";

const EIGENVECTOR: PrintedRanks = {
  kind: "ranks",
  label: "First result (eigenvector)",
  settings: { solver: "algebraic" },
  values: { a: "0.20641965115078956", b: "0.24151099184642372", c: "0.5520693570027867" },
};

const ITERATED: PrintedRanks = {
  kind: "ranks",
  label: "Second result (iterated)",
  settings: { solver: "power", norm: "l2", tol: 1e-3 },
  values: { a: "0.20628784190538035", b: "0.24142762834334819", c: "0.55228452975127151" },
};

export const PYRRON: Example = {
  id: "pyrron",
  title: "Pyrron: weighted graphs",
  summary: "Three nodes with weights of their own, ranked once by eigenvector and once by steps.",
  kind: "article",
  edges: "a, b, c\na>b:0.25, a>c:1, b>c:13",
  layout: { a: [0, 150], b: [150, 0], c: [300, 150] },
  settings: {},
  source: {
    author: "aetilley",
    title: "Pyrron: PageRank for arbitrary weighted graphs",
    venue: "GitHub",
    url: "https://github.com/aetilley/pyrron",
  },
  walk: {
    title: "Pyrron: weighted graphs",
    stops: [
      {
        title: "Two printed results",
        text: "The README ranks this graph twice, and its two results differ in the fourth place. Both are right: one is the limit, and the other is a step on the way to it.",
        at: "end",
        printed: [EIGENVECTOR, ITERATED],
      },
      {
        title: "From weights to shares",
        text: "A node's weights are divided by their total, so a gives b 0.2 and c 0.8. The weight 13 has no effect, as it is on b's only link. The dead end c hands its rank to all three nodes alike.",
        task: "Change the weight 13 to 1, and see that no rank moves.",
        at: 1,
        select: "a",
      },
      {
        title: "The first result: the limit",
        text: "The first result is the eigenvector of the final matrix. The algebraic solver finds it directly, with no steps to show.",
        settings: { solver: "algebraic" },
        at: "end",
        printed: [EIGENVECTOR],
      },
      {
        title: "The second result: step 9",
        text: "The second result is step 9 of the power method: the first step that moves the ranks by less than 0.001, in Euclidean length.",
        task: "Lower the tolerance, under More settings, and watch the ranks close in on the first result.",
        settings: { norm: "l2", tol: 1e-3 },
        at: "end",
        printed: [ITERATED],
      },
      {
        title: "Why it converges",
        text: "Jumps make every entry of the final matrix positive, so 1 is its only eigenvalue on the unit circle. The other two have sizes 0.46 and 0.10, and the distance to the limit shrinks by about the larger of them at each step.",
        task: "Move the damping factor, and watch the two inner eigenvalues follow it.",
        at: "end",
        tab: "matrix",
      },
    ],
  },
};
