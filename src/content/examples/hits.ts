import { words, type Example } from "./example";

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
  walk: {
    title: "Things to try",
    stops: [
      {
        title: "Authorities",
        text: words`
          HITS gives each page two scores. A good *authority* has links from good hubs, and a good *hub* links to good authorities. One step goes back along the links and forward again, so rank moves between pages that are listed together.

          **Manual** is on all three lists, and comes first.`,
        task: "Draw a link from **Blog** to **Paper**, and see **Paper** gain.",
        show: ["ranks", "draw"],
        at: "end",
        select: "Manual",
      },
      {
        title: "Hubs",
        text: "The same steps with the links turned round give the hubs. **Index** lists every authority, so it is the best hub, though nothing links to it.",
        task: "Which one link would make **Guide** as good a hub? Draw it.",
        show: ["ranks", "draw"],
        settings: { variant: "hub" },
        at: "end",
      },
      {
        title: "PageRank disagrees",
        text: "PageRank puts **Maker** first, because two important pages give it all they have. To HITS those two are poor hubs, so the authority of **Maker** fades to 0.",
        task: "Draw a link from **Index** to **Maker**. Which of the two scores changes more?",
        show: ["ranks", "draw"],
        at: "end",
        runs: [
          { name: "PageRank", settings: { variant: "standard" } },
          { name: "Authority", settings: {} },
        ],
      },
    ],
  },
};
