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
};
