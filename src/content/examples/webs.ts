// Teaching examples: small webs of pages.
import type { Example } from "./example";

const HONEST_WEB = "News<>Wiki, Blog>News, Blog>Wiki, News>Forum, Forum>Blog, Forum>Shop, Shop>News";

export const LINK_FARM: Example = {
  id: "link-farm",
  title: "A link farm",
  summary: "A shop makes four empty pages that link to it, and overtakes the honest sites.",
  kind: "teaching",
  edges: `${HONEST_WEB}\nShop<>Farm 1, Shop<>Farm 2, Shop<>Farm 3, Shop<>Farm 4`,
  layout: {
    News: [210, 60],
    Wiki: [0, 60],
    Blog: [40, 270],
    Forum: [250, 280],
    Shop: [440, 170],
    "Farm 1": [470, -30],
    "Farm 2": [640, 80],
    "Farm 3": [640, 260],
    "Farm 4": [470, 370],
  },
  settings: {},
  walk: {
    title: "Things to try",
    stops: [
      {
        title: "Before and after",
        text: "The pinned ranks are those without the farm, where **Shop** is level with **Blog** in last place. With the farm, **Shop** comes first: each new page collects its part of the jumps, and the links back keep rank circling.",
        task: "Delete the farm's pages one at a time. How many does **Shop** need to stay first?",
        show: ["ranks", "draw"],
        at: "end",
        select: "Shop",
        pin: { edges: HONEST_WEB },
      },
      {
        title: "Jump only to trusted pages",
        text: "The farm lives on jumps. When they land only on **News** and **Wiki**, **News** is first again. This is the idea of TrustRank.",
        task: "Delete the link from **Forum** to **Shop**, and the farm is left with nothing.",
        show: ["ranks", "draw"],
        settings: { teleport: "News,Wiki" },
        at: "end",
        pin: { settings: { teleport: "" } },
      },
    ],
  },
};

export const ELEVEN: Example = {
  id: "eleven",
  title: "The eleven-page picture",
  summary: "The graph of Wikipedia's well-known figure, where one good link outweighs six poor ones.",
  kind: "teaching",
  edges: "A, B, C, D, E, F\nB<>C, D>A, D>B, E>B, E>D, E<>F, F>B, G>B, G>E, H>B, H>E, I>B, I>E, J>E, K>E",
  layout: {
    A: [-30, 30],
    B: [360, 0],
    C: [600, 0],
    D: [50, 190],
    E: [360, 270],
    F: [650, 190],
    G: [195, 165],
    H: [285, 150],
    I: [480, 160],
    J: [190, 380],
    K: [530, 380],
  },
  settings: {},
  walk: {
    title: "Things to try",
    stops: [
      {
        title: "One good link",
        text: "**C** has one link in and **E** has six, yet **C** has 0.343 and **E** only 0.081. **C**'s link comes from **B**, the leader, and is the only link that **B** has.",
        task: "Add a link from **B** to **E**, and see what **C** loses.",
        show: ["ranks", "draw"],
        at: "end",
        select: "C",
      },
      {
        title: "Damping changes the order",
        text: "With many jumps, the number of links matters more than where they come from: at $d = 0.3$, **E** is ahead of **C**.",
        task: "Find the damping factor at which **C** passes **E**.",
        settings: { d: 0.3 },
        at: "end",
        tab: "damping",
      },
    ],
  },
};

export const SITE: Example = {
  id: "site",
  title: "A small site",
  summary: "Seven pages of a shop's site, and how its own links decide which of them count.",
  kind: "teaching",
  edges:
    "Home<>About, Home<>Blog, Home<>Shop, Blog>Post, Post>Home, Post>Kettle, Shop<>Kettle, About>Contact",
  layout: {
    Home: [240, 150],
    About: [10, 150],
    Contact: [10, -40],
    Blog: [240, -50],
    Post: [450, 10],
    Shop: [450, 250],
    Kettle: [640, 130],
  },
  settings: {},
  walk: {
    title: "Things to try",
    stops: [
      {
        title: "Lift a page",
        text: "**Home** and **Shop** lead, and the page that sells the kettle is third. The present ranks are pinned, so any edit shows who gains.",
        task: "Add one link that lifts **Kettle** as far as you can.",
        show: ["ranks", "draw"],
        at: "end",
        select: "Kettle",
        pin: {},
      },
      {
        title: "Turn the links round",
        text: "CheiRank follows links backwards, so it favours the pages that lead to many others. **Contact** leads nowhere, and comes last.",
        task: "Add a link from **Contact** to **Home**, and see **Contact** leave last place.",
        show: ["ranks", "draw"],
        settings: { variant: "cheirank" },
        at: "end",
        pin: { settings: { variant: "standard" } },
      },
    ],
  },
};
