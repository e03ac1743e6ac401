// What the weightings and splits have in common when they show their working.
import type { Links } from "../graph/graph";
import { formatCount } from "../graph/words";
import type { Settings } from "./settings";

/** How did the share from `source` to `target` come about? */
export interface ShareQuestion {
  readonly source: number;
  readonly target: number;
  readonly links: Links;
  readonly weighted: Links;
  readonly settings: Settings;
  nameOf(node: number): string;
  /** Writes a weight or a share: all of one working as fractions, or all as decimals. */
  readonly write: (value: number) => string;
}

/** One line of a calculation: what is worked out, the sum with its numbers, and the result. */
export interface ShareLine {
  readonly label: string;
  readonly working: string;
  readonly value: number;
}

export const MOST_TERMS = 6;

/** "1 + 2 + 3"; a long sum is cut short. */
export function writeSum(terms: ArrayLike<number>, write: (term: number) => string): string {
  const shown = terms.length > MOST_TERMS ? MOST_TERMS - 1 : terms.length;
  const written = Array.from({ length: shown }, (_, at) => write(terms[at]));
  if (shown < terms.length) written.push(`${formatCount(terms.length - shown)} more`);
  return written.join(" + ") || "0";
}

/** Brackets a sum or a fraction, so that it can be divided or raised to a power. */
export const bracketed = (text: string): string => (/[ /]/.test(text) ? `(${text})` : text);
