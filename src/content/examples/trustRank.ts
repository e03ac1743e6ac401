import { words, type Example } from "./example";

export const TRUST_RANK: Example = {
  id: "trustrank",
  title: "TrustRank and spam mass",
  summary: "Jumps land only on trusted pages. The rank that a page then loses gives a link farm away.",
  kind: "teaching",
  edges:
    "Library<>College, College>Club, Club>Library, Club>Forum, Forum>College, Forum>Casino\nCasino<>Farm 1, Casino<>Farm 2, Casino<>Farm 3",
  layout: {
    Library: [0, 0],
    College: [230, 0],
    Club: [0, 230],
    Forum: [230, 230],
    Casino: [450, 130],
    "Farm 1": [620, -20],
    "Farm 2": [680, 130],
    "Farm 3": [620, 280],
  },
  settings: { teleport: "Library,College" },
  walk: {
    title: "Things to try",
    stops: [
      {
        title: "Spam mass",
        text: words`
          TrustRank is PageRank with jumps on trusted pages only: here **Library** and **College**. A page's *spam mass* is the part of its plain rank that trust does not account for:

          $$(\text{rank} - \text{trust}) / \text{rank}$$

          **Casino** has the highest plain rank, but over half of it is spam mass. The honest pages' is below 0.`,
        task: "Delete the link from **Forum** to **Casino**, and its spam mass goes to 1.",
        show: ["ranks", "draw"],
        at: "end",
      },
      {
        title: "Trust the wrong page",
        text: "With **Farm 1** among the trusted pages, **Casino** gets back most of its rank, and its spam mass falls to 0.14. TrustRank is only as good as its list.",
        task: "Delete the link from **Farm 1** to **Casino**. Does the trust still get there?",
        show: ["ranks", "draw"],
        settings: { teleport: "Library,Farm 1" },
        at: "end",
      },
    ],
  },
};
