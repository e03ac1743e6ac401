// The stops at which Jaganathan and Desikan's text does not give their numbers.
import type { WalkStop } from "../../document/lesson/walk";
import { rowsOf, words } from "./example";
import { column, figures, METHODS, PRINTED_DAMPINGS } from "./inOutTables";

export const WEIGHTS: WalkStop = {
  title: "The weights: two entries differ",
  text: words`
    A reader who follows the text does not get the paper's numbers, in a few places. Here is the first.

    Equations 7 to 9 give 3/2 for **A**→**C** and for **C**→**D**, where $W(G)$ is printed with 1. Each goes back to one entry printed as 1/2 that works out as 1: **C**→**D** in $W^{in}$, and **A**→**C** in $W^{out}$.

    The tables follow from the printed $W$, so this example's links carry it.`,
  show: [],
  settings: { weights: "in-out", split: "proportional" },
  at: "end",
  printed: [
    {
      kind: "matrix",
      label: "W(G)",
      matrix: "W",
      source: "row",
      rows: rowsOf("0 0 1 3/2 0", "3 0 0 0 0", "0 1 0 1 0", "0 0 0 0 7/12", "3 0 0 0 0"),
    },
    {
      kind: "matrix",
      label: "W-in",
      matrix: "W-in",
      source: "row",
      rows: rowsOf("0 0 1/2 1 0", "2 0 0 0 0", "0 1/2 0 1/2 0", "0 0 0 0 1/3", "1 0 0 0 0"),
    },
    {
      kind: "matrix",
      label: "W-out",
      matrix: "W-out",
      source: "row",
      rows: rowsOf("0 0 1/2 1/2 0", "1 0 0 0 0", "0 1/2 0 1/2 0", "0 0 0 0 1/4", "2 0 0 0 0"),
    },
  ],
};

export const EQUATION_10: WalkStop = {
  title: "Equation 10 as printed diverges",
  text: words`
    Equation 10 multiplies the ranks by $WA$ itself:

    $$PR_m = (1-d) + d\,W(G)\,A(G)\,PR_{m-1}$$

    That matrix has spectral radius 2.77, so the ranks grow without limit at all three of the paper's damping factors.`,
  task: "Lower the damping factor to 0.3, and the run settles.",
  settings: { split: "two-step" },
  at: "end",
};

export const ORIGINAL: WalkStop = {
  title: "“Original”: reversed links",
  text: "The column headed “original” is the PageRank of this graph with every link turned round.",
  settings: METHODS.Original,
  at: "end",
  printed: PRINTED_DAMPINGS.map((d) => column("Original", d)),
};

export const AS_DRAWN: WalkStop = {
  title: "The same, with the links as drawn",
  text: "Along the links as drawn, Brin and Page's formula gives other values and another order: **A** 1.5006, **D** 1.1226, **E** 1.1042, **C** 0.7878 and **B** 0.4848.",
  settings: { variant: "brin-page" },
  at: "end",
  printed: [figures("Original", 0.85)],
};

export const EQUATION_3: WalkStop = {
  title: "Equation 3 as printed diverges",
  text: words`
    Equation 3 multiplies by $A(G)$ as it stands:

    $$PR_m = (1-d) + d\,A(G)\,PR_{m-1}$$

    That both reverses the links and leaves out the division by their number. At $d = 0.85$ it diverges, and at $d = 0.7$ it gives **A** 17.1.`,
  task: "Set the damping factor to 0.7.",
  settings: { ...METHODS.Original, split: "raw" },
  at: "end",
};

export const WEIGHTED: WalkStop = {
  title: "“Weighted”: one figure differs",
  text: "This column is Xing and Ghorbani's method, and 14 of its 15 figures agree. **B** at $d = 0.7$ is printed 0.3638 and works out as 0.3538, which looks like a slip of one digit.",
  settings: { ...METHODS.Weighted, d: 0.7 },
  at: "end",
  select: "B",
  printed: PRINTED_DAMPINGS.map((d) => column("Weighted", d)),
};
