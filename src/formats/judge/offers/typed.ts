// What can be made of text that someone typed.
import type { Offer } from "../offer";
import type { SourceText } from "../../tables/source";
import { hideQuoted } from "../../typed/items";
import { ARROW, COLON, commonVerb, DASH, HAS_NO_LINKS, VERB, type Joint } from "../../typed/joints";
import { PAIR_MARKS, pairsIn, readPairs, readTuples, TUPLE } from "../../typed/pairs";
import { NOUN, readStatements, type StatementManner } from "../../typed/statements";

const mostOf = (lines: readonly string[], test: (line: string) => boolean): boolean =>
  lines.filter(test).length * 2 > lines.length;

const linesOf = ({ lines }: SourceText): string[] => lines.map((line) => hideQuoted(line.slice(0, 2000)));

function statementOffers(source: SourceText, joint: Joint, firm = false): Offer[] {
  const hasNouns = source.head.search(NOUN) >= 0;
  const nouns = !hasNouns ? [false] : joint.way === "sentences" ? [true, false] : [false, true];
  const manners: readonly (readonly [StatementManner, string])[] = [
    [{}, ""],
    [{ weights: true }, ", with a weight after each target"],
    [{ spaces: true }, ", with spaces between the names"],
  ];
  return nouns.flatMap((noun) =>
    manners
      .filter(([{ weights }]) => !weights || joint.way !== "sentences")
      .map(([manner, words]) => ({
        format: "typed",
        firm: firm && words === "",
        way: `${joint === ARROW ? "arrows, each to the names after it" : joint.way}${words}${noun ? ', without words such as "page"' : ""}`,
        read: (draft) => readStatements(source.text, joint, { ...manner, nouns: noun }, draft),
      })),
  );
}

/** Forms that a table hardly ever has. */
export function plainlyTypedOffers(source: SourceText): Offer[] {
  const lines = linesOf(source);
  const isTuples = (line: string): boolean =>
    line.search(TUPLE) >= 0 &&
    !/^\(.*\)\t\(.*\)$/.test(line) &&
    !/[\p{L}\p{N}]/u.test(line.replace(TUPLE, "").replace(/\band\b|\([^()]*$|^[^(]*\)/g, ""));
  const inProse =
    lines.length > 0 &&
    mostOf(
      lines,
      (line) =>
        VERB.pattern.test(line) || HAS_NO_LINKS.test(line) || /\.$|\. /.test(line) || !/[,;|\t]/.test(line),
    );
  const verb = inProse && lines.some((line) => VERB.pattern.test(line)) ? VERB : commonVerb(lines);
  const tuples: Offer = {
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
    ...(verb
      ? statementOffers(
          source,
          verb,
          mostOf(lines, (line) => verb.pattern.test(line)),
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
    format: "typed",
    way: "a list of pairs",
    read: (draft) => readPairs(source.text, each, draft),
  });
  return [
    ...joints.filter((joint) => joint !== DASH || dashes).flatMap((joint) => statementOffers(source, joint)),
    ...(marks ? [pairs(marks)] : []),
  ];
}
