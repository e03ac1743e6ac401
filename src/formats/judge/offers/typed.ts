// What can be made of text that someone typed.
import { unlessRefused } from "../../../graph/refusal";
import { readMatrixRows } from "../../tables/matrix";
import { codeIn } from "../../typed/code";
import { likeStatements } from "../../typed/like";
import type { Offer } from "../offer";
import type { SourceText } from "../../tables/source";
import { hideQuoted } from "../../typed/items";
import { ARROW, COLON, DASH, type Joint } from "../../typed/joints";
import { PAIR_MARKS, pairsIn, readPairs, readTuples, TUPLE } from "../../typed/pairs";
import { readStatements, type StatementManner } from "../../typed/statements";
import { plainLines } from "../../typed/tidy";

/** Nobody types more than this, and the typed readers copy the text. */
export const LONGEST_TYPED = 200_000;

const mostOf = (lines: readonly string[], test: (line: string) => boolean): boolean =>
  lines.filter(test).length * 2 > lines.length;

const linesOf = ({ lines }: SourceText): string[] => lines.map((line) => hideQuoted(line.slice(0, 2000)));

const MANNERS: readonly (readonly [StatementManner, string])[] = [
  [{}, ""],
  [{ weights: true }, ", with a weight after each target"],
  [{ spaces: true }, ", with spaces between the names"],
];

const statementOffers = (source: SourceText, joint: Joint, firm = false): Offer[] =>
  MANNERS.map(([manner, words], at) => ({
    id: ["typed", joint.id, ...Object.keys(manner)].join("+"),
    format: "typed",
    firm: firm && at === 0,
    way: joint.way + words,
    read: (draft) => readStatements(source.text, joint, manner, draft),
  }));

/** It is `firm` where the code says more than its one value, which a grammar would pass over. */
export function codeOffer({ text }: SourceText): Offer | undefined {
  const code =
    text.length <= LONGEST_TYPED && /[([{]/.test(text)
      ? unlessRefused(() => codeIn(text, readMatrixRows))
      : undefined;
  return (
    code && {
      id: "code",
      format: "typed",
      way: "a graph in code",
      exact: true,
      firm: code.firm,
      read: code.read,
    }
  );
}

export function likeOffers({ text }: SourceText): Offer[] {
  const readings = text.length <= LONGEST_TYPED ? likeStatements(plainLines(text).join("\n")) : [];
  return readings.map(({ read }, at) => ({
    id: at === 0 ? "like" : `like+${at + 1}`,
    format: "typed",
    way: at === 0 ? "like statements" : "like statements, with other words for names",
    framed: true,
    read,
  }));
}

/** Forms that a table hardly ever has. */
export function plainlyTypedOffers(source: SourceText): Offer[] {
  const lines = linesOf(source);
  const isTuples = (line: string): boolean =>
    line.search(TUPLE) >= 0 &&
    !/^\(.*\)\t\(.*\)$/.test(line) &&
    !/[\p{L}\p{N}]/u.test(line.replace(TUPLE, "").replace(/\band\b|\([^()]*$|^[^(]*\)/g, ""));
  const tuples: Offer = {
    id: "tuples",
    format: "typed",
    way: "pairs in brackets",
    firm: true,
    read: (draft) => readTuples(source.text, draft),
  };
  return [
    ...(mostOf(
      lines.filter((line) => /[\p{L}\p{N}]/u.test(line)),
      isTuples,
    )
      ? [tuples]
      : []),
    ...(lines.some((line) => ARROW.pattern.test(line))
      ? statementOffers(
          source,
          ARROW,
          mostOf(lines, (line) => ARROW.pattern.test(line)),
        )
      : []),
  ];
}

/** Forms that names in a table may have too. */
export function perhapsTypedOffers(source: SourceText): Offer[] {
  const lines = linesOf(source);
  const joints = [COLON, DASH].filter(({ pattern }) => mostOf(lines, (line) => pattern.test(line)));
  // Names such as page-1 have dashes of their own.
  const isDashed = (line: string): boolean => !/[-–—][^\s,;]*[\s,;]+\S*[-–—]/.test(line);
  const marks = PAIR_MARKS.find((each) => {
    const pairs = lines.map((line) => pairsIn(line, each));
    return (
      pairs.some(({ length }) => length > 2) &&
      pairs.flat().every(({ length }) => length === 2 || length === 3)
    );
  });
  const dashes =
    lines.some(isDashed) || lines.some((line) => line.split(DASH.pattern).length > 3) || lines.length === 1;
  const pairs = (each: typeof marks & {}): Offer => ({
    id: "pairs",
    format: "typed",
    way: "a list of pairs",
    read: (draft) => readPairs(source.text, each, draft),
  });
  return [
    ...joints.filter((joint) => joint !== DASH || dashes).flatMap((joint) => statementOffers(source, joint)),
    ...(marks ? [pairs(marks)] : []),
  ];
}
