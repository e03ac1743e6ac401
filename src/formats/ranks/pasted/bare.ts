// Vectors with no names: in a row or a column, or several of them in a table.
import { transpose } from "../../../study/matrices/matrices";
import { isWord, numeralsOf, type PastedNumeral, type Token, type TokenLine } from "./tokens";

/** 0, 1, 2… or 1, 2, 3…: the places of a list. */
export const arePlaces = (numerals: readonly PastedNumeral[]): boolean =>
  numerals.length > 1 &&
  numerals[0].value <= 1 &&
  numerals.every(({ value, isWhole }, at) => isWhole && value === numerals[0].value + at);

/** The numbers between each pair of brackets that holds no others. */
function bracketed(tokens: readonly Token[]): PastedNumeral[][] {
  const groups: PastedNumeral[][] = [[]];
  for (const { numeral, after } of tokens) {
    if (numeral) groups[groups.length - 1].push(numeral);
    if (/[()[\]{}]/.test(after)) groups.push([]);
  }
  return groups;
}

/** Every vector of `count` values that the text holds, by the first way of reading it that gives any. */
export function findVectors(lines: readonly TokenLine[], count: number): PastedNumeral[][] {
  const tokens = lines.flatMap((line) => line.tokens);
  const all = numeralsOf(tokens);
  const everyOther = (first: number): PastedNumeral[] => all.filter((_, at) => at % 2 === first);
  const rows = lines.map((line) => numeralsOf(line.tokens)).filter((row) => row.length > 0);
  const wordless = lines.filter((line) => !line.tokens.some(isWord)).map((line) => numeralsOf(line.tokens));
  const isTable = wordless.length === count && wordless.every((row) => row.length === wordless[0].length);
  // As many vectors as nodes are a matrix, unless each has its step's number before it.
  const unlessSquare = (vectors: PastedNumeral[][]): PastedNumeral[][] =>
    vectors.filter(({ length }) => length === count).length === count ? [] : vectors;

  const ways = [
    [all],
    all.length === 2 * count && arePlaces(everyOther(0)) ? [everyOther(1)] : [],
    [wordless.flat()],
    unlessSquare(bracketed(tokens)),
    unlessSquare(rows),
    rows.filter(([first]) => first.isWhole).map((row) => row.slice(1)),
    isTable ? unlessSquare(transpose(wordless)) : [],
    // A setting, a total or a common factor may stand beside the values.
    [numeralsOf(tokens.filter((token, at) => !isSetting(tokens[at - 1]) && token.after !== "*"))],
  ];
  return (
    ways
      .map((vectors) => vectors.filter(({ length }) => length === count))
      .find(({ length }) => length > 0) ?? []
  );
}

const isSetting = (before?: Token): boolean =>
  /^(d|n|k|t|alpha|beta|α|β|damping|factor|step|iterations?|after|sum|total)$/i.test(before?.text ?? "");
