import type { Example } from "./example";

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
};
