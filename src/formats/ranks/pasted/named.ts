// Values that stand beside, or under, the names of their nodes.
import { isWord, numeralsOf, type PastedNumeral, type Token, type TokenLine } from "./tokens";

export interface Named {
  /** Each node's numbers, in the order written. A node that is named again keeps its last. */
  readonly rows: Map<number, PastedNumeral[]>;
  /** What stands before a number, among the rows, and is no node's name. */
  readonly unknown: string[];
  /** A line that starts with a node's name, and gives that node no number. */
  readonly lacking?: TokenLine;
}

const isDecimal = (token?: Token): boolean => token?.numeral?.isWhole === false;

/** Settles, for digits that could be either, whether they are a name or a number. */
function settled(lines: readonly TokenLine[], place: number): Token[] {
  const { tokens } = lines[place];
  const below = lines[place + 1]?.tokens.filter((token) => !isWord(token)) ?? [];
  const items = tokens.filter((token) => !isWord(token));
  const isHeading =
    items.length > 1 &&
    new Set(items.map(({ node }) => node ?? items[0].node)).size === items.length &&
    below.length >= items.length &&
    below.filter(isDecimal).length > 1;
  const hasPlainName = items.some(({ numeral }) => !numeral);
  return items.map((token, at) => {
    if (token.node === undefined || !token.numeral) return token;
    const isName =
      isHeading ||
      /^["')\]]*[:=≈]/.test(token.after) ||
      (!hasPlainName && isDecimal(items[at + 1]) && !token.after.endsWith(".")) ||
      (!hasPlainName && lines.length > 1 && items.length === 2 && at === 0) ||
      (/^,$/.test(token.after) && /^\)/.test(items[at + 1]?.after ?? "") && tokens[at - 1]?.after !== ",");
    return isName ? { ...token, numeral: undefined } : { ...token, node: undefined };
  });
}

interface TokenGroup {
  readonly nodes: number[];
  readonly numerals: PastedNumeral[];
}

/** Each run of names with the numbers that belong to it. */
function groupsIn(items: readonly Token[]): TokenGroup[] {
  const nodes = [...new Set(items.flatMap(({ node }) => node ?? []))];
  const numerals = numeralsOf(items);
  // A sum that is worked out: only its result counts.
  if (
    numerals.length > 1 &&
    items.some(({ after }) => /^\)?[+×*·]\(?$/.test(after)) &&
    /[=≈]/.test(items[0].after)
  )
    return [{ nodes: nodes.slice(0, 1), numerals: numerals.slice(-1) }];
  if (nodes.length <= 1) return [{ nodes, numerals }];

  const numbersLead = isDecimal(items[0]) && !items[items.length - 1].numeral;
  const groups: TokenGroup[] = [];
  for (const { node, numeral } of numbersLead ? items.toReversed() : items) {
    const last = groups.at(-1);
    if (numeral) last?.numerals.push(numeral);
    else if (node === undefined) continue;
    else if (!last || last.numerals.length > 0) groups.push({ nodes: [node], numerals: [] });
    else if (!last.nodes.includes(node)) last.nodes.push(node);
  }
  return groups;
}

export function findNamed(lines: readonly TokenLine[]): Named {
  const rows = new Map<number, PastedNumeral[]>();
  const unknown: string[] = [];
  const opening: TokenLine[] = [];
  /** Names whose numbers are on the lines below. */
  let waiting: number[] = [];
  let isFirstBelow = false;

  function takeBelow(numerals: PastedNumeral[]): void {
    const own = numerals.slice(-waiting.length);
    waiting.forEach((node, at) => rows.set(node, [...((!isFirstBelow && rows.get(node)) || []), own[at]]));
    isFirstBelow = false;
    if (waiting.length === 1) waiting = [];
  }

  lines.forEach((line, place) => {
    for (const { nodes, numerals } of groupsIn(settled(lines, place))) {
      if (nodes.length > 0 && numerals.length === 0) {
        [waiting, isFirstBelow] = [nodes, true];
        if (line.tokens[0].node === nodes[0]) opening.push(line);
      } else if (nodes.length > 0) {
        const isZipped = nodes.length > 1 && numerals.length >= nodes.length;
        nodes.forEach((node, at) => rows.set(node, isZipped ? [numerals[at]] : numerals));
        waiting = [];
      } else if (waiting.length > 0 && numerals.length >= waiting.length) {
        takeBelow(numerals);
      } else if (numerals.some(({ isWhole }) => !isWhole)) {
        const name = line.tokens
          .filter(isWord)
          .map(({ text }) => text)
          .join(" ");
        if (name && !/^(total|sum)/i.test(name) && (rows.size > 0 || line.tokens.length === 2))
          unknown.push(name);
      }
    }
  });
  return { rows, unknown, lacking: opening.find(({ tokens }) => !rows.has(tokens[0].node ?? -1)) };
}
