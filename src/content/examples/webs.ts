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
  pin: { edges: HONEST_WEB },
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
  pin: {},
};
