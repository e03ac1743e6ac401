import type { PrintedRanks } from "../../study/printed/printedTypes";
import { words, type Example } from "./example";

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
        title: "The example's graph",
        text: words`
          Keep the README open beside this page. Its example has three nodes, and a weight of its own on each link:

          - **a** to **b**: 0.25
          - **a** to **c**: 1
          - **b** to **c**: 13

          No link leaves **c**, so it is a dead end.`,
        at: 0,
        show: [],
      },
      {
        title: "From weights to shares",
        text: words`
          In its step (i), each node's weights are divided by their total, so **a** gives **b** 0.2 and **c** 0.8. A dead end's column becomes $1/N$.

          $$M_\text{norm} = \begin{pmatrix} 0 & 0 & 1/3 \\ 1/5 & 0 & 1/3 \\ 4/5 & 1 & 1/3 \end{pmatrix}$$

          This is our $S$. The weight 13 has no effect, as it is on **b**'s only link.`,
        task: "Set Link weights to “All equal”: only **a**'s shares change.",
        at: 0,
        show: ["weights", "ranks"],
      },
      {
        title: "The final matrix",
        text: words`
          Its step (ii) scales every entry by $d$, and adds the jumps:

          $$M_\text{final} = d\,M_\text{norm} + \frac{1-d}{N}$$

          This is our $G$. One step multiplies the ranks by it.`,
        at: 0,
        tab: "matrix",
        show: ["damping", "chart"],
      },
      {
        title: "Why it converges",
        text: words`
          Jumps make every entry of the final matrix positive. So, by Perron's theorem, 1 is its only eigenvalue on the unit circle.

          The other two have sizes 0.46 and 0.10. The distance to the limit shrinks by about the larger of them at each step.`,
        task: "Move the damping factor, and watch the two inner eigenvalues follow it.",
        at: "end",
        tab: "matrix",
        show: ["damping", "chart"],
      },
      {
        title: "The first result: the limit",
        text: words`
          The first result is the eigenvector of the final matrix, scaled to total 1:

          $$M_\text{final}\,x = x$$

          It is solved directly, with no steps to show. **c** leads, as both others give it most of their rank.`,
        settings: { solver: "algebraic" },
        at: "end",
        printed: [EIGENVECTOR],
      },
      {
        title: "The second result: step 9",
        text: words`
          The second result comes from repeating the step, from an even start $p_0$:

          $$x = M_\text{final}^{\,k}\; p_0$$

          It is step 9 of the power method: the first step that moves the ranks by less than 0.001, in Euclidean length.`,
        settings: { norm: "l2", tol: 1e-3 },
        at: "end",
        printed: [ITERATED],
      },
      {
        title: "Why the two results differ",
        text: "The two printed results differ in the fourth place. Both are right: one is the limit, and the other is a step on the way to it.",
        at: "end",
        printed: [EIGENVECTOR, ITERATED],
      },
    ],
  },
};
