// Names with a value each: a file of known scores.
import { InputError } from "../../graph/errors";
import { LIMITS } from "../../graph/limits";
import { cleanName } from "../../graph/notation";
import { formatCount, shortened } from "../../graph/words";
import { decode } from "../text/decode";
import { unfenced } from "../text/foreign";
import { eachLine, errorOnLine, firstLines, type TextLine } from "../text/lines";
import { Dict, LiteralScanner, textOf, type Value } from "../text/literal";
import { parseCellNumber } from "../text/numbers";
import { isJson } from "../grammars/json";
import { NAME_KEYS, tableEntries, VALUE_KEYS, type ScoreEntry } from "./scoreRows";

export interface Score {
  readonly name: string;
  readonly value: number;
}

const NAME = String.raw`"[^"]{1,10000}"|(?:[^:=≈"]|:(?=//)){1,10000}?`;
const NUMERAL = String.raw`[-+−]?(?:\d{1,99}(?:[.,]\d{1,99})?|\.\d{1,99})(?:e[-+]?\d{1,4})?(?: ?/ ?\d{1,99})?(?: ?%)?`;
const pairPattern = (joiner: string): RegExp =>
  new RegExp(String.raw`(?:and )?(${NAME})${joiner}(${NUMERAL})(?=[\s,;]|\.?$)[\s,;.]*`, "iy");
const MARKED_PAIR = pairPattern(String.raw` {0,99}[:=≈]\s{0,99}`);
const SPACED_PAIR = pairPattern("(?<![,;]) {1,99}");

export function readScores(input: Uint8Array | string): Score[] {
  const text = unfenced(decode(input).text);
  if (isBareVector(text))
    throw new InputError(`These values have no names: write each after its node's name, as in "A: 0.3".`);
  const entries = isJson(text.slice(0, 10_000).trimStart())
    ? literalEntries(text)
    : (markedEntries(text) ?? spacedEntries(text) ?? tableEntries(text));
  if (entries.length === 0)
    throw new InputError('There are no scores: give a name and a number for each node, as in "A: 0.3".');
  if (entries.length > LIMITS.nodes)
    throw new InputError(`There are more scores than the limit of ${formatCount(LIMITS.nodes)}.`);

  const seen = new Set<string>();
  return entries.map(({ name: written, numeral, line }) => {
    const refusal = (sentence: string): InputError =>
      line ? errorOnLine(line, sentence) : new InputError(sentence);
    const name = cleanName(written);
    const value = parseCellNumber(numeral);
    if (name === "") throw refusal("A score has no name.");
    if (numeral === "") throw refusal(`"${shortened(name)}" has no score.`);
    if (value === undefined || !Number.isFinite(value))
      throw refusal(
        `The score of "${shortened(name)}" is "${shortened(numeral)}", which is not a finite number.`,
      );
    if (seen.has(name)) throw refusal(`"${shortened(name)}" has a second score.`);
    seen.add(name);
    return { name, value };
  });
}

/** Such as NumPy prints: nothing but decimals, whose nodes could only be guessed. */
function isBareVector(text: string): boolean {
  const items = text
    .slice(0, 1000)
    .replace(/^\s*array/, "")
    .split(/[\s,;[\]()]+/)
    .filter(Boolean);
  return items.length > 0 && items.every((item) => /^0?\.\d*$|^\d\.\d*e-\d+$/i.test(item));
}

/** A dictionary, a list of pairs or of records, or the command's own output. */
function literalEntries(text: string): ScoreEntry[] {
  const scan = new LiteralScanner(text);
  const whole = scan.run(() => scan.whole());
  const inner = whole instanceof Dict ? whole.get("ranks", "scores", "pagerank", "nodes") : undefined;
  const value = inner instanceof Dict || Array.isArray(inner) ? inner : whole;
  const pairOf = (item: Value): (Value | undefined)[] =>
    item instanceof Dict
      ? [item.get(...NAME_KEYS), item.get(...VALUE_KEYS)]
      : Array.isArray(item)
        ? item
        : [];
  const pairs = value instanceof Dict ? [...value.entries()] : Array.isArray(value) ? value.map(pairOf) : [];
  return pairs.map(([name, numeral]) => ({ name: textOf(name ?? ""), numeral: textOf(numeral ?? "") }));
}

/** The pairs that a line starts with, and what is left of it. */
function takePairs({ content, line }: TextLine, pattern: RegExp): { pairs: ScoreEntry[]; rest: string } {
  const plain = content.replace(/^[-*•] +|\*\*/g, "");
  const pairs: ScoreEntry[] = [];
  let at = (pattern.lastIndex = 0);
  for (let pair = pattern.exec(plain); pair; pair = pattern.exec(plain)) {
    const name = pair[1].replace(/^"(.*)"$|^'(.*)'$|^(?:PR|PageRank|R)\((.+)\)$/i, "$1$2$3");
    pairs.push({ name, numeral: pair[2], line });
    at = pattern.lastIndex;
  }
  return { pairs, rest: plain.slice(at) };
}

/** `A: 0.3, B = 0.7` or `PR(A) = 0.3`, on one line or many, with perhaps a heading above. */
function markedEntries(text: string): ScoreEntry[] | undefined {
  const entries: ScoreEntry[] = [];
  let headings = 0;
  for (const line of eachLine(text)) {
    if (line.content.startsWith("#")) continue;
    const { pairs, rest } = takePairs(line, MARKED_PAIR);
    if (rest === "") for (const pair of pairs) entries.push(pair);
    else if (entries.length > 0 || (pairs.length > 0 && /[:=≈]/.test(rest)))
      throw errorOnLine(line.line, `"${shortened(rest)}" is not a name and a number.`);
    else if (++headings > 2 || /\d%?$/.test(rest)) return undefined;
  }
  return entries.length > 0 ? entries : undefined;
}

/** `A 0.3, B 0.7` on one line. */
function spacedEntries(text: string): ScoreEntry[] | undefined {
  const lines = firstLines(text, 2);
  const { pairs = [], rest } = lines.length === 1 ? takePairs(lines[0], SPACED_PAIR) : {};
  return rest === "" && pairs.length > 1 ? pairs : undefined;
}
