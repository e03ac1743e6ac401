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
