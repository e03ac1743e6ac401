/** A sign of this weight or more is put to the user. A lighter one only settles a close call. */
export const DOUBT = 2;
/** One of this weight, in a short text, means that some words are not accounted for. */
export const UNSOUND = 3;

/** In what it says to the user, a % stands for the suspects. */
export type Sign = readonly [weight: number, says?: string];

/** What a reader may meet on its way, and tell the judge of. */
export const CLUES = {
  looseName: [UNSOUND, "No link was made for %, beside a link on the same line."],
  joinedItems: [UNSOUND, "One link seems to end and another to start in %."],
  unsplitRow: [UNSOUND, "No link was found in %, though it looks like a row."],
  droppedLine: [UNSOUND, "No link was found in %, which was left out."],
  secondGraph: [UNSOUND, "% may be a second graph."],
  changesLinks: [UNSOUND, "% may change the links, and code is not run."],
  inLoop: [UNSOUND, "% may change the links in a loop or a branch, and code is not run."],
  unnamedNodes: [UNSOUND, "% makes more nodes than the links name."],
  unlisted: [DOUBT, "The list of nodes lacks %."],
  cutOff: [DOUBT, "The last row, %, is shorter than the others; the file may be cut off."],
  longerRow: [DOUBT, "The last cells of % were left unused: other rows have fewer."],
  weightWithoutTarget: [DOUBT, "There is a weight but no target for %."],
  subgraph: [DOUBT, "A link to a subgraph makes a node of it, apart from its members: %."],
  namedAsMatrix: [DOUBT, "The rows are named as the columns are (%), as those of a matrix would be."],
  oneLength: [DOUBT, "The rows have one length, as those of an edge list do."],
  /** In an adjacency list: a row has a name twice; a node starts several rows. */
  rowRepeats: [1.5],
  sourceRepeats: [1],
  /** In an edge list: some rows are longer than others. */
  ragged: [0.5],
} satisfies Record<string, Sign>;

export type Clue = keyof typeof CLUES;

/** The numbers of nodes and links that a file starts with. */
export interface Counts {
  readonly written: string;
  readonly nodes: number;
  readonly links?: number;
}

/** What people and programs write for "no target". */
export const NO_TARGET =
  /^[([<]?(?:none|nothing|nobody|nowhere|nil|null|nan|na|#?n\/a|\\N|no (?:out(?:going|bound|-)? ?)?(?:links?|edges?|pages?)(?: out)?|dangling(?: node| page)?|dead[ -]end|[-–—∅Øø]|-1|\\(?:emptyset|varnothing))[)\]>]?$|^\((?:empty|sink)\)$/i;

/** Words with which people head a graph. */
export const CAPTION_WORD =
  /\b(?:edges|links|hyperlinks|out-?links|arcs|(?:di)?graph|network|web|adjacency|list|structure|connections|figure|example|exercise|problem|question|input)\b/i;
