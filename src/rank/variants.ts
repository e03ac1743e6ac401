/** The settings that a variant may set. Plain strings here, since the settings table is built from this one. */
type Bundle = Readonly<Record<string, string | number>>;

interface Variant {
  readonly label: string;
  readonly short: string;
  readonly help: string;
  readonly bundle: Bundle;
}

export const VARIANTS = {
  standard: {
    label: "Standard",
    short: "Standard",
    help: "A page splits its rank among its links by their weights, as NetworkX and igraph do.",
    bundle: {},
  },
  classic: {
    label: "Classic (unweighted)",
    short: "Classic",
    help: "The textbook form: every link counts the same, and self-links are dropped.",
    bundle: { weights: "equal", loops: "ignore" },
  },
  simplified: {
    label: "Simplified (no jumps)",
    short: "Simplified",
    help: "Links as votes and nothing else, so dead ends drain rank and traps hoard it.",
    bundle: { weights: "equal", loops: "ignore", d: 1, dangling: "leak" },
  },
  "brin-page": {
    label: "Brin and Page (1998)",
    short: "Brin–Page",
    help: "The first published formula: ranks start at 1 each, and dead ends lose theirs.",
    bundle: { weights: "equal", loops: "ignore", dangling: "leak", scale: "n" },
  },
  popularity: {
    label: "Weighted by popularity",
    short: "Popularity",
    help: "A page gives more to the pages that have many links in and out.",
    bundle: { weights: "popularity", dangling: "rescale" },
  },
  "xing-ghorbani": {
    label: "Xing and Ghorbani",
    short: "Xing–Ghorbani",
    help: "Popularity weights used as they are, so a page may pass on less than it has.",
    bundle: { weights: "popularity", split: "raw", dangling: "leak", scale: "n" },
  },
  "in-out": {
    label: "In-out weights",
    short: "In-out",
    help: "Jaganathan and Desikan's method: rank flows two links upstream, by in-out weights.",
    bundle: { weights: "in-out", split: "two-step-table", loops: "ignore", dangling: "leak", scale: "n" },
  },
  motif: {
    label: "Motif-based",
    short: "Motif",
    help: "Pages that share a chosen kind of triangle pass more rank to each other.",
    bundle: { weights: "motif" },
  },
  articlerank: {
    label: "ArticleRank",
    short: "ArticleRank",
    help: "Made for citations: a page with few links no longer gives each of them so much.",
    bundle: { split: "article", dangling: "leak", scale: "n" },
  },
  cheirank: {
    label: "CheiRank (reversed)",
    short: "CheiRank",
    help: "PageRank with every link turned round: it favours pages that lead to many others.",
    bundle: { direction: "reverse" },
  },
  authority: {
    label: "HITS authorities",
    short: "Authority",
    help: "Kleinberg's HITS: a page is a good authority when good hubs link to it.",
    bundle: { split: "co-citation", d: 1, dangling: "rescale" },
  },
  hub: {
    label: "HITS hubs",
    short: "Hub",
    help: "Kleinberg's HITS: a page is a good hub when it links to good authorities.",
    bundle: { split: "co-citation", d: 1, dangling: "rescale", direction: "reverse" },
  },
} as const satisfies Record<string, Variant>;

export type VariantName = keyof typeof VARIANTS;
