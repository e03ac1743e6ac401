// Names with a value each: a file of known scores, or ranks that a reader copied from somewhere.
import { InputError } from "../graph/errors";
import { LIMITS } from "../graph/limits";
import { cleanName } from "../graph/notation";
import { formatCount, shortened } from "../graph/words";
import { decode } from "./decode";
import { findColumn } from "./delimited/header";
import { Rows } from "./delimited/rows";
import { filledCells, takeSample } from "./delimited/sample";
import { unfenced } from "./foreign";
import { eachLine, errorOnLine } from "./lines";
import { Dict, LiteralScanner, Numeral, textOf, type Value } from "./literal";
import { isNumeric, parseCellNumber, plainNumeral } from "./numbers";
import { SEPARATORS, type Separator } from "./options";
import { isJson } from "./readers/json";

export interface Score {
  readonly name: string;
  readonly value: number;
  /** The place of the last digit typed: 4 for 0.3682, 6 for 1.2e-5, and 15 for a fraction, which is exact. */
  readonly decimals: number;
}

interface Entry {
  readonly name: string;
  readonly numeral: string;
  readonly line?: number;
}

const EXACT = 15;
const NAME_KEYS = ["id", "name", "node", "page", "label", "key"];
const VALUE_KEYS = ["pagerank", "score", "value", "pr", "rank"];
const PAIR =
  /[\s,;]{0,99}(?:and )?("[^"]{1,10000}"|[^:=≈"]{1,10000}?) {0,99}[:=≈]\s{0,99}([-+−]?(?:\d{1,99}(?:[.,]\d{1,99})?|\.\d{1,99})(?:e[-+]?\d{1,4})?(?: ?\/ ?\d{1,99})?(?: ?%)?)(?=[\s,;]|\.?$)[\s,;.]{0,99}/iy;

export function readScores(input: Uint8Array | string): Score[] {
  const text = unfenced(decode(input).text);
  const entries = isJson(text.slice(0, 10_000).trimStart())
    ? literalEntries(text)
    : (pairEntries(text) ?? tableEntries(text));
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
    return { name, value, decimals: decimalsOf(numeral) };
  });
}

function decimalsOf(numeral: string): number {
  if (numeral.includes("/")) return EXACT;
  const [, fraction = "", exponent = 0] =
    /(?:\.(\d*))?(?:e([-+]?\d+))?$/i.exec(plainNumeral(numeral.replace("%", "").trim())) ?? [];
  return fraction.length - Number(exponent) + (numeral.includes("%") ? 2 : 0);
}

/** A dictionary, a list of pairs or of records, or the command's own output. */
function literalEntries(text: string): Entry[] {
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
  return pairs.map(([name, numeral]) => ({
    name: textOf(name ?? ""),
    numeral: numeral instanceof Numeral ? numeral.text : textOf(numeral ?? ""),
  }));
}

/** `A: 0.3, B = 0.7` or `PR(A) = 0.3`, on one line or many, with perhaps a heading above. */
function pairEntries(text: string): Entry[] | undefined {
  const entries: Entry[] = [];
  let headings = 0;
  for (const { content, line } of eachLine(text)) {
    if (content.startsWith("#")) continue;
    const plain = content.replace(/^[-*•] +|\*\*/g, "");
    let at = 0;
    for (let pair; (PAIR.lastIndex = at), (pair = PAIR.exec(plain)); at = PAIR.lastIndex)
      entries.push({
        name: pair[1].replace(/^"(.*)"$|^'(.*)'$|^(?:PR|PageRank|R)\((.+)\)$/i, "$1$2$3"),
        numeral: pair[2],
        line,
      });
    if (at === plain.length) continue;
    if (entries.length === 0 && ++headings <= 2 && !/\d%?$/.test(plain)) continue;
    if (entries.length === 0 || (at > 0 && entries.length === 1 && !/[:=≈]/.test(plain.slice(at))))
      return undefined;
    throw errorOnLine(line, `"${shortened(plain.slice(at))}" is not a name and a number.`);
  }
  return entries.length > 0 ? entries : undefined;
}

/** The separator that leaves a number after a name in the most rows. */
function findSeparator(text: string): Separator {
  const fit = (separator: Separator): number =>
    takeSample(text, separator).rows.filter((row) =>
      filledCells(row)
        .slice(1)
        .some((cell) => isNumeric(cell.replaceAll("**", ""))),
    ).length;
  const fits = (Object.keys(SEPARATORS) as Separator[]).map((separator) => ({
    separator,
    rows: fit(separator),
  }));
  const best = fits.reduce((a, b) => (b.rows > a.rows ? b : a));
  // In `A 0,3` the comma is a decimal one.
  const spaced =
    best.separator === "comma" &&
    takeSample(text, "spaces").rows.filter(
      ({ cells }) => cells.length > 1 && /^0,\d+$|,\d+%$/.test(cells.at(-1) ?? ""),
    ).length *
      2 >
      best.rows;
  return spaced ? "spaces" : best.separator;
}

function tableEntries(text: string): Entry[] {
  const separator = findSeparator(text);
  const scan = new Rows(text, separator);
  const rows: { cells: string[]; line: number }[] = [];
  while (rows.length <= LIMITS.nodes + 9 && scan.next())
    rows.push({ cells: scan.cells().map((cell) => cell.replaceAll("**", "")), line: scan.line });
  const margin = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  for (const row of rows) row.cells = row.cells.slice(Math.max(0, margin));
  // pandas ends a printed series with its type.
  if (rows.at(-1)?.cells.some((cell) => cell.includes("dtype:"))) rows.pop();

  const start = rows.findIndex(
    ({ cells }) => cells.slice(1).some(isNumeric) && (cells[0] !== "" || cells.length > 2),
  );
  if (start < 0) return [];
  const [headings = [], body] = [rows[start - 1]?.cells, rows.slice(start)];
  const [{ cells: first, line }] = body;
  if (findColumn(headings, "source") !== undefined && findColumn(headings, "target") !== undefined)
    throw new InputError("This is a list of links, not of scores: give a name and a number for each node.");
  if (
    body.length === 1 &&
    first.length > 2 - Number(first.every(isNumeric) && headings.length === 2 && first[0].includes("."))
  ) {
    // Names across the top, with their values below; or `A 0.3 B 0.7` on one line.
    if (headings.length === first.length && first.slice(1).every(isNumeric))
      return headings
        .map((name, at) => ({ name, numeral: first[at], line }))
        .slice(isNumeric(first[0]) ? 0 : 1);
    const words = first.flatMap((cell) =>
      separator === "spaces" ? cell.replace(/[,;]$/, "") : cell.split(/ +(?=\S+$)/),
    );
    if (words.length % 2 === 0 && words.every((word, at) => at % 2 === 0 || isNumeric(word)))
      return words.flatMap((name, at) => (at % 2 === 0 ? [{ name, numeral: words[at + 1], line }] : []));
  }

  const column = (keys: readonly string[]): number | undefined =>
    headings.length === first.length
      ? keys
          .map((key) => headings.findIndex((heading) => heading.toLowerCase() === key))
          .find((at) => at >= 0)
      : undefined;
  // Without headings, a leading column of places (1, 2, 3…) stands before the names.
  const named =
    column(NAME_KEYS) ?? Number(first.length > 2 && /^\d*\.?$/.test(first[0]) && !isNumeric(first[1]));
  const headed = column(
    VALUE_KEYS.filter(
      (key) => key !== "rank" || headings.findIndex((heading) => /^rank$/i.test(heading)) > named,
    ),
  );
  return body.map(({ cells, line }) => {
    if (separator === "spaces" && headed === undefined) {
      const at = Math.max(named + 1, cells.length - 1);
      return { name: cells.slice(named, at).join(" "), numeral: cells[at] ?? "", line };
    }
    if (
      separator === "comma" &&
      cells.length === 3 &&
      headings.length < 3 &&
      cells[1] === "0" &&
      /^\d+$/.test(cells[2])
    )
      return { name: cells[0], numeral: `0,${cells[2]}`, line };
    const at = headed ?? first.findIndex((cell, at) => at > named && isNumeric(cell));
    return { name: cells[named] ?? "", numeral: cells[at] ?? "", line };
  });
}
