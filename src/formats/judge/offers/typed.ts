// What can be made of text that someone typed.
import { unlessRefused } from "../../../graph/refusal";
import { readMatrixRows } from "../../tables/matrix";
import type { SourceText } from "../../tables/source";
import { codeReadings } from "../../typed/code";
import { hideQuoted } from "../../typed/items";
import { ARROW, COLON, DASH, type Joint } from "../../typed/joints";
import { likeStatements, readLike } from "../../typed/like";
import { isTuples, PAIR_MARKS, pairsIn, readPairs, readTuples } from "../../typed/pairs";
import { readStatements, type StatementManner } from "../../typed/statements";
import { plainLines } from "../../typed/tidy";
import { offerOf, type Offer } from "../offer";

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

/** They are `firm` where the code says more than its one value, which a grammar would pass over. */
export function codeOffers({ text }: SourceText): Offer[] {
  if (text.length > LONGEST_TYPED || !/[([{]/.test(text)) return [];
  return (unlessRefused(() => codeReadings(text, readMatrixRows)) ?? []).map(({ read, saysMore: firm }, at) =>
    offerOf(`code+${at}`, "typed", "a graph in code", read, { usual: true, exact: true, framed: true, firm }),
  );
}

export function likeOffers({ text }: SourceText): Offer[] {
  if (text.length > LONGEST_TYPED) return [];
  return likeStatements(plainLines(text).join("\n")).map((reading, at) => {
    const way = at === 0 ? "like statements" : "like statements, with other words for names";
    return offerOf(`like+${at}`, "typed", way, (draft) => readLike(reading, draft), { framed: true });
  });
}

/** Forms that a table hardly ever has. */
export function plainlyTypedOffers(source: SourceText): Offer[] {
  const lines = linesOf(source);
  const wordy = lines.filter((line) => /[\p{L}\p{N}]/u.test(line));
  const hasArrow = (line: string): boolean => ARROW.pattern.test(line);
  const tuples = offerOf("tuples", "typed", "pairs in brackets", (draft) => readTuples(source.text, draft));
  return [
    ...(mostOf(wordy, isTuples) ? [{ ...tuples, firm: true }] : []),
    ...(lines.some(hasArrow) ? statementOffers(source, ARROW, mostOf(lines, hasArrow)) : []),
  ];
}

/** Forms that names in a table may have too. */
export function perhapsTypedOffers(source: SourceText): Offer[] {
  const lines = linesOf(source);
  // Names such as page-1 have dashes of their own: two to a row.
  const isDashed = (line: string): boolean =>
    !/[-–—][^\s,;]*[\s,;]+\S*[-–—]/.test(line) || line.split(DASH.pattern).length > 3;
  const joints = lines.length === 1 || lines.some(isDashed) ? [COLON, DASH] : [COLON];
  const marks = PAIR_MARKS.find((each) => {
    const pairs = lines.map((line) => pairsIn(line, each));
    const areLinks = pairs.flat().every(({ length }) => length === 2 || length === 3);
    return areLinks && pairs.some(({ length }) => length > 2);
  });
  const offers = joints
    .filter(({ pattern }) => mostOf(lines, (line) => pattern.test(line)))
    .flatMap((joint) => statementOffers(source, joint));
  if (!marks) return offers;
  return [
    ...offers,
    offerOf("pairs", "typed", "a list of pairs", (draft) => readPairs(source.text, marks, draft)),
  ];
}
