// What stands between a source and its targets, as people type it: an arrow, a colon or a dash.

import type { Direction } from "../text/options";

export interface Joint {
  readonly id: string;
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
  id: "arrows",
  way: "arrows, each to the names after it",
  pattern: new RegExp(
    String.raw`(?:(?<=\s)${SHAFT}{1,3}${ON_SHAFT}|(?<=\b\p{L})-${ON_SHAFT}(?=-)|--${ON_SHAFT})${SHAFT}{0,9}[>→]|<?${SHAFT}{0,9}>{1,2}(?:\|[\d./]{1,20}\|)?|<${SHAFT}{1,9}|- >|${SHAFT}{0,9}${DRAWN}|${LATEX}|-?&gt;|&rarr;`,
    "u",
  ),
};

export const COLON: Joint = {
  id: "colons",
  way: "lists after a colon",
  pattern: /(?=[:=])(?<=^[^:=]{1,200})(?::|(?<![)\]]\s?)=)(?!\/\/)/,
};
export const DASH: Joint = {
  id: "dashes",
  way: "links written with a dash",
  pattern: /(?<=\S)\s?(?:--|[-–—])\s?(?=\S)/,
};

export function directionOfJoint(joint: string): Direction {
  if (/^<.*>|[↔⇄⇆⇌⇔⟷⟺\uf0f3]|leftright|rightleft|^\s?--\s?$/i.test(joint)) return "both";
  return /^<|[←⇐⟵⟸\uf0df]|left|gets$/i.test(joint) ? "reverse" : "forward";
}
