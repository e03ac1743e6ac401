// What stands between a source and its targets, as people type it: an arrow, a verb, a colon or a dash.

export interface Joint {
  /** What completes "Read as …". */
  readonly way: string;
  /** It has no groups of its own. */
  readonly pattern: RegExp;
}

const SHAFT = "[-=~–—−─]";
const ON_SHAFT = String.raw`(?:\s?[([]?\s?[\d./]{1,20}\s?[)\]]?\s?)`;
const LATEX = String.raw`\\(?:to|gets|mapsto|implies|(?:[lL]ong|x)?(?:[lL]eft|[rR]ight|[lL]eftright)arrow|rightleftarrows|leftrightarrows)(?![a-z])(?:\{[\d./]{1,20}\})?`;
/** U+F0E0 and U+F0DF are the arrows into which Word and PowerPoint turn --> and <--. */
const DRAWN = "[←→↔↦⇄⇆⇌⇐⇒⇔⇢⇨⇾⟵-⟺⟼⭢⮕➔-➾🡒🡢🡪►▶\uf0e0\uf0df\uf0e8\uf0f3]\ufe0f?";

export const ARROW: Joint = {
  way: "arrows",
  pattern: new RegExp(
    String.raw`(?:(?<=\s)${SHAFT}{1,3}${ON_SHAFT}|(?<=\b\p{L})-${ON_SHAFT}(?=-)|--${ON_SHAFT})${SHAFT}{0,9}[>→]|<?${SHAFT}{0,9}>{1,2}(?:\|[\d./]{1,20}\|)?|<${SHAFT}{1,9}|- >|${SHAFT}{0,9}${DRAWN}|${LATEX}|-?&gt;|&rarr;`,
    "u",
  ),
};

const ALSO = String.raw`(?:(?:also|only|just|both|all|each|then|directly|in turn)\s+)?`;
const LINK = String.raw`(?:out(?:going|bound|-)?\s?|in(?:coming|bound|-)?\s?|hyper)?(?:link|edge|arc|arrow)s?`;
const HAS = String.raw`(?:has|have|contains?|receives?|gets?)\s+(?:(?:an?|one|two|three|four|\d+|only|single|directed)\s+){0,3}${LINK}(?:\s+(?:pointing|going|out))?\s+(?:to|from)`;
const IS = String.raw`(?:is|are)\s+${ALSO}(?:linked|pointed|connected|cited|followed|referenced)(?:\s+to\s+(?:by|from)|\s+(?:to|from|by|with))`;
const DOES = String.raw`(?:(?:hyper)?links?|points?|go(?:es)?|leads?|connects?|refers?)(?:\s+(?:only|out|back|just)){0,2}\s+(?:to|at)|cites?|follows?|references?|votes? for`;

export const VERB: Joint = {
  way: "sentences",
  pattern: new RegExp(String.raw`(?<=[\s,])${ALSO}(?:${HAS}|${IS}|${DOES}|links(?=\s))(?![^\s,:]):?`, "i"),
};

export const COLON: Joint = { way: "lists after a colon", pattern: /(?<=^[^:=]{1,200})[:=](?!\/\/)/ };
export const DASH: Joint = {
  way: "links written with a dash",
  pattern: /(?<=\S)\s?(?:--|[-–—])\s?(?=\S)|(?<=(?:^|[,;]\s?)[^\s,;]{1,99})\sto\s/,
};

/** "D has no links", with the node before it. */
export const HAS_NO_LINKS =
  /\s(?:(?:has|have|contains?)\s+no\s|(?:does|do)(?:\s+not|n['’]t)\s+(?:link|point|have)|(?:links?|points?)\s+(?:nowhere|to\s+no\s)|(?:is|are)\s+(?:an?\s+)?(?:dangling|dead[ -]end|sink|isolated)).*/i;

export function directionOf(joint: string): "forward" | "reverse" | "both" {
  if (/^<.*>|[↔⇄⇆⇌⇔⟷⟺\uf0f3]|leftright|rightleft|^\s?--\s?$|\swith$/i.test(joint)) return "both";
  return /^<|[←⇐⟵⟸\uf0df]|left|gets$|\s(?:from|by):?$/i.test(joint) ? "reverse" : "forward";
}

/** The 3 of `A -3-> B`. */
export const weightOn = (joint: string): string | undefined =>
  /\s(?:to|from):?$/i.test(joint) ? undefined : /\d*\.?\d+(?:\/\d+)?/.exec(joint)?.[0];

/** A verb that we do not know, where it follows the first word of every line: "A beats B and C". */
export function commonVerb(lines: readonly string[]): Joint | undefined {
  const verbs = new Set(lines.map((line) => /^\S+ (\p{Ll}{2,20}(?: \p{Ll}{1,4}(?= ))?) /u.exec(line)?.[1]));
  const [verb] = verbs;
  const listing = lines.some((line) => /,| and /.test(line));
  return verbs.size === 1 && verb && listing
    ? { way: "sentences", pattern: new RegExp(` ${verb} `) }
    : undefined;
}
