// The signs of a misread: what each weighs, and how it is put to the user. A % stands for the suspects, in quotes.
import { someOf, type Draft } from "../draft/draft";
import type { Roles } from "./roles";
import * as look from "./suspects";

/** A sign of this weight or more is put to the user. A lighter one only settles a close call. */
export const DOUBT = 2;
/** One of this weight, in a short text, means that some words are not accounted for. */
export const UNSOUND = 3;
/** Any big graph has some odd names. They are a sign where they are this part of all. */
const TELLING_SHARE = 0.05;

export interface Finding {
  readonly weight: number;
  readonly notice?: string;
}

type Sign = readonly [weight: number, says?: string];

/** What a reader may meet on its way. */
const CLUES = {
  looseName: [UNSOUND, "No link was made for %, beside a link on the same line."],
  joinedItems: [UNSOUND, "One link seems to end and another to start in %."],
  unsplitRow: [UNSOUND, "No link was found in %, though it looks like a row."],
  droppedLine: [UNSOUND, "No link was found in %, which was left out."],
  secondGraph: [UNSOUND, "% may be a second graph."],
  changesLinks: [UNSOUND, "% may change the links, and code is not run."],
  inLoop: [UNSOUND, "% may change the links in a loop or a branch, and code is not run."],
  unnamedNodes: [UNSOUND, "% makes more nodes than the links name."],
  unlisted: [DOUBT, "The list of nodes lacks %."],
  cutOff: [DOUBT, "The last row, %, is shorter than the others; the file may be cut off."],
  longerRow: [DOUBT, "The last cells of % were left unused: other rows have fewer."],
  weightWithoutTarget: [DOUBT, "There is a weight but no target for %."],
  subgraph: [DOUBT, "A link to a subgraph makes a node of it, apart from its members: %."],
  namedAsMatrix: [DOUBT, "The rows are named as the columns are (%), as those of a matrix would be."],
  oneLength: [DOUBT, "The rows have one length, as those of an edge list do."],
  /** In an adjacency list: a row has a name twice; a node starts several rows. */
  rowRepeats: [1.5],
  sourceRepeats: [1],
  /** In an edge list: some rows are longer than others. */
  ragged: [0.5],
} satisfies Record<string, Sign>;

export type Clue = keyof typeof CLUES;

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
  [...clues].flatMap(([clue, suspects]) => found(suspects, ...(CLUES[clue] as Sign)));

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
