import { rowsOf, words, type Example } from "./example";

const FRIENDS = {
  edges: "Ann<>Ben, Ben<>Cat, Cat<>Ann, Ann>Star, Cat>Star, Dan>Star, Eve>Star, Fay>Star",
  layout: {
    Ben: [0, 130],
    Ann: [170, 0],
    Cat: [170, 260],
    Star: [380, 130],
    Dan: [560, 0],
    Eve: [610, 130],
    Fay: [560, 260],
  },
  at: "end",
  tab: "damping",
} as const;

export const CUNNINGHAM: Example = {
  id: "cunningham",
  title: "Cunningham: from H to motifs",
  summary: "Four pages that lead from the link matrix H to the Google matrix G, and on to motif weights.",
  kind: "article",
  edges: "A, B, C, D\nA>B, A>C, A>D, B>C, C>B",
  layout: { A: [230, 110], B: [440, 0], C: [440, 220], D: [0, 110] },
  settings: { variant: "classic" },
  source: { author: "Leo Cunningham", title: "The PageRank algorithm", venue: "Slides" },
  walk: {
    title: "Cunningham: from H to motifs",
    stops: [
      {
        title: "The example's graph",
        text: words`
          Keep the slides open beside this page. Their example has four pages.

          A page's vote is its rank, split evenly among the pages $F$ that it links to. So its new rank is a sum over the pages $B$ that link to it:

          $$r(P_i) = \sum_{P_j \in B_{P_i}} \frac{r(P_j)}{|F_{P_j}|}$$`,
        at: 0,
        show: [],
      },
      {
        title: "The hyperlink matrix H",
        text: words`
          The slides print matrices with a _row_ per source, so the ranks multiply from the left. Their $v$ is our $x$.

          $$v^{(k+1)T} = v^{(k)T} H \qquad (2)$$

          Row **A** gives 1/3 to each of **B**, **C** and **D**. Row **D** is all zeros, because **D** is a dead end.`,
        settings: { variant: "simplified" },
        at: 0,
        show: [],
        printed: [
          {
            kind: "matrix",
            label: "H",
            matrix: "H",
            source: "row",
            rows: rowsOf("0 1/3 1/3 1/3", "0 0 1 0", "0 1 0 0", "0 0 0 0"),
          },
        ],
      },
      {
        title: "H alone loses rank",
        text: "Nothing links to **A**, so its rank is 0 after one step. **D**'s is 0 after two, and what **D** held is gone: the total falls to 2/3.",
        task: "Step back to the start, then forward, and follow the total.",
        settings: { variant: "simplified" },
        at: 2,
        show: ["ranks"],
        printed: [
          { kind: "ranks", label: "After one step", step: 1, values: { A: "0" } },
          { kind: "ranks", label: "After two steps", step: 2, values: { D: "0" } },
        ],
      },
      {
        title: "S mends the dead end",
        text: "$S$ is $H$ with row **D** filled with 1/4, so every row totals 1 and no rank is lost. Without jumps, though, **B** and **C** end up with all of it.",
        settings: { d: 1 },
        show: ["ranks"],
        at: "end",
        printed: [
          {
            kind: "matrix",
            label: "S",
            matrix: "S",
            source: "row",
            rows: rowsOf("0 1/3 1/3 1/3", "0 0 1 0", "0 1 0 0", "1/4 1/4 1/4 1/4"),
          },
        ],
      },
      {
        title: "G adds the jumps",
        text: words`
          The slides write $\alpha$ for our $d$, and $ee^T$ for a matrix of ones:

          $$G = \alpha S + (1 - \alpha)\,\tfrac1n\,ee^T \qquad (4)$$

          Every entry is positive. So there is one limit, whatever the start, and every page has some rank.`,
        show: ["damping", "chart"],
        at: "end",
        tab: "matrix",
      },
      {
        title: "Counting motifs",
        text: words`
          **A** links to both **B** and **C**, and they link to each other. That triangle is motif $M_6$.

          The matrix $W_{M_6}$ counts the triangles that hold each pair of pages. So each two of **A**, **B** and **C** have a count of 1, and **D** has none. The picture shows the shares once those counts are mixed with the links.`,
        show: [],
        settings: { variant: "motif", motif: "M6" },
        at: "end",
        printed: [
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
      {
        title: "Mixing links and motifs",
        text: words`
          The links and the counts are mixed, scaled to total 1, and used in place of $S$. Here $\alpha$ is the part of the plain links, 0.5:

          $$H_{M_k} = \alpha W + (1 - \alpha)\,W_{M_k}$$

          The counts run both ways. So rank now flows back to **A** along derived links, drawn dashed.`,
        task: "Switch Link weights between motifs and “All equal”, and follow **A**.",
        settings: { variant: "motif", motif: "M6" },
        at: "end",
        show: ["weights", "ranks"],
      },
      {
        title: "Friends or fans?",
        text: words`
          This graph is our own. **Ann**, **Ben** and **Cat** all trust each other, which is motif $M_4$. **Star** has five links in, but is in no such triangle.

          At $\alpha = 1$ only links count, and **Star** leads with 0.3099. As $\alpha$ falls, the friends keep more of their rank among themselves.`,
        task: "Click along the chart, to find where the friends pass **Star**.",
        ...FRIENDS,
        settings: { variant: "motif", motif: "M4", alpha: 1 },
        show: ["chart"],
      },
      {
        title: "Do motifs rank people better?",
        text: words`
          The slides report that the linear mix beats in-degree, betweenness, closeness, and plain and weighted PageRank, on Ciao and two other networks.

          On Ciao's top 50 that holds, when done as Zhao and others do it: $d = 0.8$, the within-list NDCG, and a tuned $\alpha$. The best $\alpha$ gives 0.945 ($M_3$, linear, 0.22) and 0.934 ($M_7$, normalised, 0.12), against 0.926 for closeness and 0.860 for plain PageRank.

          At $\alpha = 0.5$ it does not hold. On ordinary NDCG, no $\alpha$ gains more than 0.005. And $\alpha$ is chosen on the very scores that judge it.`,
        ...FRIENDS,
        settings: { variant: "motif", motif: "M4", alpha: 0.2 },
        show: ["chart"],
      },
      {
        title: "A sum or a product?",
        text: words`
          The slides print the non-linear mix as a sum, which here gives the same ranks as the linear mix:

          $$H_{M_k} = W^{\alpha} + W_{M_k}^{\,1-\alpha}$$

          The code of Zhao and others (arXiv 1912.11817), whose method this is, multiplies instead. A product keeps only the links that lie in a motif, so **A** gets nothing back.`,
        show: ["ranks"],
        settings: { variant: "motif", mix: "power-sum" },
        at: "end",
        tab: "compare",
        runs: [
          { name: "Linear", settings: { mix: "linear" } },
          { name: "Sum (slides)", settings: { mix: "power-sum" } },
          { name: "Product (code)", settings: { mix: "power-product" } },
        ],
      },
    ],
  },
};
