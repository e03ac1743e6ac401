import type { Example } from "./example";

export const HITS: Example = {
  id: "hits",
  title: "HITS beside PageRank",
  summary: "Three lists point to three sources. HITS and PageRank disagree on which page matters most.",
  kind: "teaching",
  edges: [
    "Guide>Atlas, Guide>Manual, Index>Atlas, Index>Manual, Index>Paper, Blog>Manual",
    "Atlas>Maker, Manual>Maker",
  ].join("\n"),
  layout: {
    Guide: [0, 0],
    Index: [0, 260],
    Blog: [760, 360],
    Atlas: [330, -10],
    Manual: [520, 250],
    Paper: [230, 400],
    Maker: [760, 60],
  },
  settings: { variant: "authority" },
};
