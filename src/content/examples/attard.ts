import type { PrintedRanks } from "../../study/printed/printedTypes";
import { rowsOf, words, type Example } from "./example";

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
  walk: {
    title: "Attard: Weighted PageRank",
    stops: [
      {
        title: "The graph of Figure 1",
        text: words`
          Keep the article open beside this page. Its Figure 1 has six pages and eight links.

          Classic PageRank treats all of a page's links alike. The article lets a link count for more when it leads to a popular page.

          Note **E**, which has no links out, and **F**, which has none in.`,
        at: 0,
        show: [],
      },
      {
        title: "Equation (1): the step",
        text: words`
          The article's step is the usual one, with a matrix of weights:

          $$P_r(t+1) = d\,W P_r(t) + \frac{1-d}{N_p} \qquad (1)$$

          Its $P_r$ is our $x$, its $N_p$ is our $N$, and its $W$ is our matrix of shares, $H$. The damping factor is 0.85.`,
        task: "Take one step, and watch **A** split its rank unevenly.",
        at: 0,
        select: "A",
        show: ["damping"],
      },
      {
        title: "Equations (3) to (5): the weights",
        text: words`
          A link $j \to i$ is weighed by its target's links in, $I_i$, and links out, $O_i$. The sums run over the pages that $j$ links to.

          $$w_{i,j} = \frac{I_i}{\sum I_p} \times \frac{O_i}{\sum O_p}$$

          **A** links to **B** (1 in, 1 out) and to **C** (2 in, 1 out). So **B** gets $\frac13 \times \frac12 = \frac16$, and **C** gets $\frac23 \times \frac12 = \frac13$. The picture shows these scaled to total 1, as 1/3 and 2/3.`,
        task: "Click any link to see how its weight comes about.",
        at: 0,
        show: ["why"],
      },
      {
        title: "The weight matrix",
        text: words`
          Each page's weights are scaled to total 1, and make its column of $W$. So **A** gives **B** 1/3 and **C** 2/3.

          **D** gives **E** nothing, because **E** has no links out.`,
        task: "Add a link from **E** to **F**, and watch the link from **D** to **E** come alive.",
        show: ["draw"],
        at: 0,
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
        title: "The printed ranks",
        text: words`
          The step is repeated until it hardly moves the ranks:

          $$|P_r(t+1) - P_r(t)| < \epsilon$$

          The article's code takes $\epsilon = 10^{-8}$, in Euclidean length. That is step 37, and its ranks are the printed ones. **A** leads.`,
        task: "Move the damping factor, and see whether **A** keeps its lead.",
        at: "end",
        printed: [RANKS],
      },
      {
        title: "Against classic PageRank",
        text: "The article compares with the author's earlier code, which weighs all links alike and also rescales. With weights, **A** and **C** gain, while the other four lose.",
        at: "end",
        show: ["ranks"],
        tab: "compare",
        runs: [
          { name: "Classic", settings: { variant: "classic", dangling: "rescale" } },
          { name: "Weighted", settings: {} },
        ],
      },
      {
        title: "Treating the dead end",
        text: "The article ends on a guess: treating the dead end **E** should raise both **D** and **E**. It does. With its rank spread evenly, **D** goes from 0.1626 to 0.1659, and **E** from 0.0256 to 0.0291.",
        settings: { dangling: "uniform" },
        at: "end",
        select: "E",
        show: ["dead-ends", "ranks"],
        pin: { settings: { dangling: "rescale" } },
      },
      {
        title: "Equation (1) alone gives other numbers",
        text: words`
          If you coded equation (1) yourself, your ranks are a little lower. **E** is a dead end, so its rank is lost, and the total settles at 0.8583.

          The article's code has one more line, which divides by the total after each step:

          $$P_r \leftarrow P_r \,/\, \textstyle\sum P_r$$`,
        task: "Set Dead ends to “Lose it, then rescale” to get the printed ranks back.",
        settings: { dangling: "leak" },
        at: "end",
        show: ["dead-ends", "ranks"],
        printed: [RANKS],
      },
    ],
  },
};
