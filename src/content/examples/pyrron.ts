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
  printed: {
    limit: [EIGENVECTOR],
    iterated: [ITERATED],
    "two-results": [EIGENVECTOR, ITERATED],
  },
};
