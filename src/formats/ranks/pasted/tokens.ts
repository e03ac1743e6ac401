// Pasted text as lines of names, numbers and other words. The graph tells which words are names.
import type { Graph } from "../../../graph/graph";
import { parseNumber } from "../../../graph/notation";
import type { PastedValue } from "../../../study/match";

export interface PastedNumeral extends PastedValue {
  /** Written as digits alone, so it may be a count, a place or a name. */
  readonly isWhole: boolean;
}

/** A name has a node, and a number a numeral. Digits that are some node's name have both. */
export interface Token {
  readonly text: string;
  readonly node?: number;
  readonly numeral?: PastedNumeral;
  /** The signs between it and the next token. */
  after: string;
}

export interface TokenLine {
  /** From 1. */
  readonly line: number;
  readonly text: string;
  readonly tokens: readonly Token[];
}

const NUMERAL =
  /(?:(?<![\p{L}\p{N}-])-)?(?:\d+(?:\.\d+|\.(?=[\s\],]*[\]\d]|e[-+]))?|\.\d+)(?:e[-+]?\d+)?(?: ?\/ ?\d+(?![.\d]\d))?(?: ?%)?(?![\p{L}\p{N}_])/iuy;
const WORD = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*/uy;
const WORD_GOES_ON = /[\p{L}\p{M}\p{N}_]/u;
/** As in x1, r_A and PR3. */
const SYMBOL = /^(?:pagerank|page|node|rank|pr|pi|[xprvπ])_?(?=.)/i;

function numeralOf(text: string): PastedNumeral {
  const digits = text.replace(/ ?%$/, "");
  const hundredths = digits === text ? 0 : 2;
  const [, fraction = "", exponent = 0] = /(?:\.(\d*))?(?:e([-+]?\d+))?$/i.exec(digits) ?? [];
  return {
    value: Number(((parseNumber(digits) ?? NaN) / 10 ** hundredths).toPrecision(hundredths ? 15 : 17)),
    decimals: digits.includes("/") ? Infinity : fraction.length - Number(exponent) + hundredths,
    isWhole: /^\d+$/.test(text),
  };
}

/** Finds the longest name, an id or a label, that starts at a place in a line. */
function nameFinder(
  graph: Graph,
  fold: (name: string) => string,
): (line: string, at: number) => Token | undefined {
  const nodes = new Map<string, number>();
  for (const names of [graph.labels ?? [], graph.ids])
    names.forEach((name, node) => nodes.set(fold(name), node));
  const lengths = new Map<string, Set<number>>();
  for (const name of nodes.keys()) lengths.set(name[0], (lengths.get(name[0]) ?? new Set()).add(name.length));
  return (line, at) => {
    let found: Token | undefined;
    for (const length of lengths.get(fold(line[at] ?? "")) ?? []) {
      if (length <= (found?.text.length ?? 0) || WORD_GOES_ON.test(line[at + length] ?? "")) continue;
      const text = line.slice(at, at + length);
      const node = nodes.get(fold(text));
      if (node !== undefined) found = { text, node, after: "" };
    }
    return found;
  };
}

export function tokenLines(text: string, graph: Graph, anyCase: boolean): TokenLine[] {
  const nameAt = nameFinder(graph, anyCase ? (name) => name.toLowerCase() : (name) => name);

  function tokenAt(line: string, at: number): Token | undefined {
    NUMERAL.lastIndex = WORD.lastIndex = at;
    const [name, digits = ""] = [nameAt(line, at), NUMERAL.exec(line)?.[0]];
    if (name && name.text.length > digits.length) return name;
    const node = name?.text === digits ? name.node : undefined;
    if (digits) return { text: digits, numeral: numeralOf(digits), node, after: "" };
    const word = WORD.exec(line)?.[0];
    if (!word) return undefined;
    const rest = word.replace(SYMBOL, "");
    const inner = rest === word ? undefined : nameAt(rest, 0);
    return { text: word, node: inner?.text === rest ? inner.node : undefined, after: "" };
  }

  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    const tokens: Token[] = [];
    for (let at = 0; at < line.length;) {
      const token = tokenAt(line, at);
      if (token) tokens.push(token);
      else if (tokens.length > 0) tokens[tokens.length - 1].after += line[at].trim();
      at += token?.text.length ?? 1;
    }
    return tokens.length > 0 ? { line: index + 1, text: line, tokens } : [];
  });
}

export const numeralsOf = (tokens: readonly Token[]): PastedNumeral[] =>
  tokens.flatMap(({ numeral }) => numeral ?? []);

export const isWord = ({ node, numeral }: Token): boolean => node === undefined && !numeral;
