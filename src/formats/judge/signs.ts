// The signs of a misread: what the names and the shape of a reading show, beside the clues that its reader met.
import { CLUES, DOUBT, UNSOUND, type Sign } from "../draft/clues";
import { someOf, type Draft } from "../draft/draft";
import type { Roles } from "./roles";
import * as look from "./suspects";

/** Any big graph has some odd names. They are a sign where they are this part of all. */
const TELLING_SHARE = 0.05;

export interface Finding {
  readonly weight: number;
  readonly notice?: string;
  readonly line?: number;
}

type Suspicion = readonly [suspects: (roles: Roles) => string[], ...Sign];

/** What the names show, however they were read. */
const OF_NAMES: readonly Suspicion[] = [
  [look.withStrayMarks, UNSOUND, "There are stray marks in %."],
  [look.holdingSeveral, UNSOUND, "There seem to be several names in %."],
  [look.holdingWeights, UNSOUND, "There seems to be a weight in %."],
  [look.holdingCaptions, UNSOUND, "There seems to be more than a name in %."],
  [look.wordsForNames, UNSOUND, "The words % were read as names."],
  [look.wordsForNoTarget, DOUBT, "% was read as a node, though it may stand for no target."],
];

/** What the shape of the graph shows. These count however few the names are. */
const OF_SHAPE: readonly Suspicion[] = [
  [look.passedThrough, UNSOUND, "Every row passes through %."],
  [look.splitSentences, UNSOUND, "The words % seem to be running text."],
  [look.splitNames, UNSOUND, "% may be names, but spaces also divide the names from each other."],
  [look.unitsForNames, UNSOUND, "% may say what the numbers are, and name no node."],
  [look.phrasesForNames, UNSOUND, "There seems to be more than a name in %."],
  [look.skippedWithNames, UNSOUND, "% may be about the links, but fits none."],
  [look.describingColumn, UNSOUND, "No column seems to hold targets: the second has %."],
  [look.loneRow, UNSOUND, "There is only one row, of %."],
  [look.rowsForNames, UNSOUND, "% may be rows of a matrix."],
  [look.endMarks, DOUBT, "% was read as a node, though it may mark the end."],
  [look.inUnusedColumn, DOUBT, "A column that was left unused holds names of nodes: %."],
  [
    look.numbersForNames,
    DOUBT,
    "The numbers % were read as nodes; they may be weights, ranks or a list of scores.",
  ],
];

export const found = (suspects: readonly string[], ...[weight, says]: Sign): Finding[] =>
  suspects.length === 0 ? [] : [{ weight, notice: says?.replace("%", () => someOf([...new Set(suspects)])) }];

export const findingsOfClues = ({ clues }: Draft): Finding[] =>
  [...clues].flatMap(([clue, { suspects, line }]) =>
    found(suspects, ...(CLUES[clue] as Sign)).map((finding) => ({ ...finding, line })),
  );

export function findingsOfNames(roles: Roles): Finding[] {
  if (roles.names.length === 0) return [{ weight: 2 * UNSOUND, notice: "It has no nodes." }];
  const telling = roles.names.length * TELLING_SHARE;
  const twins = look.twins(roles);
  const ofTwins = twins.length >= 2 * telling ? DOUBT : 0;
  return [
    ...OF_NAMES.flatMap(([suspects, ...sign]) => found(look.ifAtLeast(telling, suspects(roles)), ...sign)),
    ...OF_SHAPE.flatMap(([suspects, ...sign]) => found(suspects(roles), ...sign)),
    ...found(twins, ofTwins, '% differ only by case, punctuation or ".0", and were kept apart.'),
  ];
}
