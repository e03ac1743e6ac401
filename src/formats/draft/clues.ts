/** What a reader may meet on its way, and tell the judge of. Each comes with the text that shows it. */
export type Clue =
  /** A name after a link and a comma, as C in `A -> B, C`, that was read as a node on its own. */
  | "looseName"
  /** The middle of a chain that has a space, as "B A" in `A->B A->C`. */
  | "joinedItems"
  /** A line without a link that holds several names. */
  | "unsplitRow"
  | "droppedLine"
  /** A name that is not among those that `V = {…}` lists. */
  | "unlisted"
  | "cutOff"
  | "longerRow"
  | "weightWithoutTarget"
  | "subgraph"
  /** In an edge list: some rows are longer than others. */
  | "ragged"
  /** In an edge list: the rows are named as the columns are. */
  | "namedAsMatrix"
  /** A small square of numbers that is read as what it is less like. */
  | "unlikeItsKind"
  /** In an adjacency list: the rows all have one length, or are padded to it with cells that name no node. */
  | "oneLength"
  /** In an adjacency list: a node starts several rows. */
  | "sourceRepeats"
  /** In an adjacency list: a row has a name twice. */
  | "rowRepeats";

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
