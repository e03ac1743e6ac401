// Teaching examples: PageRank away from the web.
import type { Example } from "./example";

export const PERSONALISED: Example = {
  id: "personalised",
  title: "Personalised: what to hear next",
  summary: "Kinds of music that share listeners, ranked for someone who keeps coming back to jazz.",
  kind: "teaching",
  edges: "Jazz<>Blues, Jazz<>Soul, Blues<>Rock, Soul<>Pop, Blues>Soul, Rock<>Pop, Rock<>Metal, Pop<>Dance",
  layout: {
    Jazz: [0, 110],
    Blues: [190, 0],
    Soul: [190, 220],
    Rock: [410, 0],
    Pop: [410, 220],
    Metal: [620, 0],
    Dance: [620, 220],
  },
  settings: { teleport: "Jazz" },
  walk: {
    title: "Things to try",
    stops: [
      {
        title: "Every jump lands on Jazz",
        text: "Rank now measures nearness to **Jazz**. After **Jazz** itself, the best thing to hear next is **Soul**.",
        task: "Let the jumps land on **Metal** instead.",
        show: ["jumps", "ranks"],
        at: "play",
        select: "Jazz",
      },
      {
        title: "Three listeners",
        text: "The same links give each listener another order. With no taste at all, **Pop** wins.",
        task: "Find the kind of music that the two fans rank most alike.",
        at: "end",
        tab: "compare",
        runs: [
          { name: "Anyone", settings: { teleport: "" } },
          { name: "Jazz fan", settings: { teleport: "Jazz" } },
          { name: "Metal fan", settings: { teleport: "Metal" } },
        ],
      },
    ],
  },
};

export const TOURNAMENT: Example = {
  id: "tournament",
  title: "A tournament",
  summary: "Each loser links to the team that beat it, with the margin as the link's weight.",
  kind: "teaching",
  edges: [
    "Bears, Foxes, Hares, Owls, Wolves",
    "Foxes>Bears:1, Hares>Bears:2, Wolves>Bears:1, Bears>Owls:1",
    "Hares>Foxes:1, Owls>Foxes:1, Foxes>Wolves:5, Owls>Wolves:4, Hares>Owls:1",
  ].join("\n"),
  layout: { Bears: [230, 0], Foxes: [110, 260], Hares: [-20, 80], Owls: [350, 260], Wolves: [480, 80] },
  settings: {},
  walk: {
    title: "Things to try",
    stops: [
      {
        title: "Whom you beat matters",
        text: "**Owls**, **Foxes** and **Wolves** have two wins each. **Owls** rank highest of them, because they alone beat the **Bears**.",
        task: "Add the last match, between **Hares** and **Wolves**, and let the **Hares** win it.",
        show: ["ranks", "draw"],
        at: "end",
        select: "Owls",
      },
      {
        title: "Margins or just wins?",
        text: "Counting margins lifts the **Wolves**, whose two wins were large, and costs the **Foxes**, whose two were narrow.",
        task: "Change the margins so that the **Foxes** pass the **Wolves**.",
        show: ["ranks", "weights", "draw"],
        at: "end",
        tab: "compare",
        runs: [
          { name: "Margins", settings: { weights: "given" } },
          { name: "Wins only", settings: { weights: "equal" } },
        ],
      },
    ],
  },
};
