// The one judge of readings. Each offer is tried on the start of the text, and the signs of a misread are weighed.
import { InputError } from "../../graph/errors";
import type { Graph } from "../../graph/graph";
import { inQuotes, listed } from "../../graph/words";
import type { Clue, Counts } from "../draft/clues";
import { Draft } from "../draft/draft";
import { isWhole } from "../text/numbers";
import type { Offer } from "./offer";
import type { ReadOptions } from "../text/options";
import type { SourceText } from "../tables/source";
import { checkBrackets } from "../typed/items";
import { isShortText } from "../text/lines";
import { Roles } from "./roles";
import * as look from "./suspects";

/** A sign of this weight or more is put to the user. A lighter one only settles a close call. */
const DOUBT = 2;
/** One of this weight, in a short text, means that some words are not accounted for. */
const UNSOUND = 3;
/** The first offer's refusal stands, unless another offer reads the text beyond doubt. */
const REFUSAL = DOUBT - 0.25;
/** Any big graph has some odd names. They are a sign where they are this part of all. */
const TELLING_SHARE = 0.05;

interface Sign {
  readonly weight: number;
  /** A notice, given the suspects in quotes. */
  readonly says?: (suspects: string) => string;
}

export interface ReadingTrial {
  readonly offer: Offer;
  readonly draft: Draft;
  /** Of the first links only, unless the draft is `whole`. */
  readonly graph: Graph;
}

export interface Finding {
  readonly weight: number;
  readonly notice?: string;
}

export interface Judgement extends ReadingTrial {
  /** What the sample shows; `findingsOfWhole` tells the rest. */
  readonly findings: readonly Finding[];
  /** The next best readings. `close` where nothing much speaks against one. */
  readonly rivals: readonly (ReadingTrial & { readonly close: boolean })[];
}

const CLUES: Readonly<Record<Clue, Sign>> = {
  looseName: { weight: 3, says: (names) => `No link was made for ${names}, beside a link on the same line.` },
  joinedItems: { weight: 3, says: (names) => `One link seems to end and another to start in ${names}.` },
  unsplitRow: { weight: 3, says: (rows) => `No link was found in ${rows}, though it looks like a row.` },
  droppedLine: { weight: 3, says: (lines) => `No link was found in ${lines}, which was left out.` },
  unlisted: { weight: 2, says: (names) => `The list of nodes lacks ${names}.` },
  cutOff: {
    weight: 2,
    says: (row) => `The last row, ${row}, is shorter than the others; the file may be cut off.`,
  },
  longerRow: {
    weight: 2,
    says: (rows) => `The last cells of ${rows} were left unused: other rows have fewer.`,
  },
  weightWithoutTarget: { weight: 2, says: (names) => `There is a weight but no target for ${names}.` },
  subgraph: {
    weight: 2,
    says: (names) => `A link to a subgraph makes a node of it, apart from its members: ${names}.`,
  },
  namedAsMatrix: {
    weight: 2,
    says: (names) =>
      `The rows are named as the columns are (${names}), but a matrix has its names first and no other columns.`,
  },
  oneLength: { weight: 2, says: () => "The rows have one length, as those of an edge list do." },
  rowRepeats: { weight: 1.5 },
  sourceRepeats: { weight: 1 },
  unlikeItsKind: { weight: 1 },
  ragged: { weight: 0.5 },
};

/** What the names show, however they were read. */
const NAME_SIGNS: readonly (Sign & { readonly suspects: (roles: Roles) => string[] })[] = [
  { weight: 3, suspects: look.withStrayMarks, says: (names) => `There are stray marks in ${names}.` },
  {
    weight: 3,
    suspects: look.holdingSeveral,
    says: (names) => `There seem to be several names in ${names}.`,
  },
  { weight: 3, suspects: look.holdingWeights, says: (names) => `There seems to be a weight in ${names}.` },
  {
    weight: 3,
    suspects: look.holdingCaptions,
    says: (names) => `There seems to be more than a name in ${names}.`,
  },
  { weight: 3, suspects: look.wordsForNames, says: (names) => `The words ${names} were read as names.` },
  {
    weight: 2,
    suspects: look.wordsForNoTarget,
    says: (names) => `${names} was read as a node, though it may stand for no target.`,
  },
];

/** What the shape of the graph shows. These count however few the names are. */
const SHAPE_SIGNS: typeof NAME_SIGNS = [
  { weight: 3, suspects: look.passedThrough, says: (names) => `Every row passes through ${names}.` },
  {
    weight: 3,
    suspects: look.splitSentences,
    says: (words) => `The words ${words} seem to be running text.`,
  },
  {
    weight: 3,
    suspects: look.phrasesForNames,
    says: (names) => `There seems to be more than a name in ${names}.`,
  },
  {
    weight: 3,
    suspects: look.skippedWithNames,
    says: (parts) => `${parts} may be about the links, but fits none.`,
  },
  {
    weight: 3,
    suspects: look.describingColumn,
    says: (names) => `No column seems to hold targets: the second has ${names}.`,
  },
  { weight: 3, suspects: look.rowsForNames, says: (names) => `${names} may be rows of a matrix.` },
  {
    weight: 2,
    suspects: look.endMarks,
    says: (name) => `${name} was read as a node, though it may mark the end.`,
  },
  {
    weight: 2,
    suspects: look.inUnusedColumn,
    says: (names) => `A column that was left unused holds names of nodes: ${names}.`,
  },
  {
    weight: 2,
    suspects: look.numbersForNames,
    says: (names) =>
      `The numbers ${names} were read as nodes; they may be weights, ranks or a list of scores.`,
  },
];

/** A lone number may count the links rather than the nodes. Nodes without links need not appear. */
function countsFit({ draft: { counts, whole, linksGiven }, graph: { ids } }: ReadingTrial): boolean {
  if (!counts) return false;
  const { nodes, links } = counts;
  // Above names that are no numbers, the second may be anything, such as a number of steps.
  if (!ids.some(isWhole) && (!whole || linksGiven === nodes)) return true;
  const within = ids.length <= nodes && ids.every((id) => !isWhole(id) || Number(id) <= nodes);
  if (!whole) return within;
  // A long file that only counts its nodes may leave many of them out.
  if (links === undefined)
    return (within && (ids.length === nodes || linksGiven > 1000)) || linksGiven === nodes;
  return within && linksGiven === links;
}

/** The nodes are as many as it says, but a link or two was lost or added. */
function countsNearlyFit({ draft: { counts, linksGiven }, graph: { ids } }: ReadingTrial): boolean {
  const { nodes = 0, links = 0 } = counts ?? {};
  return ids.length === nodes && links > nodes + 1 && Math.abs(links - linksGiven) <= Math.max(2, links / 10);
}

const found = ({ weight, says }: Sign, suspects: readonly string[]): Finding[] =>
  suspects.length === 0
    ? []
    : [{ weight, notice: says?.(listed(inQuotes([...new Set(suspects)]), "and", 4)) }];

const findingsOfClues = ({ clues }: Draft): Finding[] =>
  [...clues].flatMap(([clue, suspects]) => found(CLUES[clue], suspects));

export const isDoubt = ({ weight }: Finding): boolean => weight >= DOUBT;

const findingsOfCounts = (trial: ReadingTrial): Finding[] =>
  found(
    { weight: 2.75, says: (line) => `The counts ${line} do not fit the graph.` },
    trial.draft.counts && !countsFit(trial) ? [trial.draft.counts.written] : [],
  );

/** What is known only once the whole text has been read. */
export const findingsOfWhole = (trial: ReadingTrial): Finding[] => [
  ...findingsOfCounts(trial),
  ...findingsOfClues(trial.draft),
];

function findingsOfNames(trial: ReadingTrial, roles: Roles, counting?: Counts): Finding[] {
  const ofCounts = trial.draft.counts
    ? findingsOfCounts(trial)
    : found(
        {
          weight: 2.75,
          says: (line) => `${line} may count the nodes or links, but was read as part of the graph.`,
        },
        counting ? [counting.written] : [],
      );
  if (trial.offer.exact) return ofCounts;
  if (roles.names.length === 0) return [{ weight: 2 * UNSOUND, notice: "It has no nodes." }];

  const telling = roles.names.length * TELLING_SHARE;
  const twins = look.twins(roles);
  const says = (names: string): string =>
    `${names} differ only by case, punctuation or ".0", and were kept apart.`;
  return [
    ...ofCounts,
    ...NAME_SIGNS.flatMap((sign) => found(sign, look.ifAtLeast(telling, sign.suspects(roles)))),
    ...SHAPE_SIGNS.flatMap((sign) => found(sign, sign.suspects(roles))),
    ...found({ weight: twins.length >= 2 * telling ? DOUBT : 0, says }, twins),
  ];
}

function tryOut(offer: Offer, options: ReadOptions): ReadingTrial | InputError {
  const draft = new Draft({ ...options, onProgress: undefined });
  try {
    draft.sample(offer.read);
    return { offer, draft, graph: draft.build() };
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

const outline = ({ graph: { ids, starts, targets, weights } }: ReadingTrial): string =>
  [ids.join("\n"), starts, targets, weights].join("\n\n");

const weightOf = ({ findings }: { findings: readonly Finding[] }): number =>
  findings.reduce((sum, { weight }) => sum + weight, 0);

/** Targets that are never sources are a sign only where another reading, beyond doubt, makes them so. */
function weigh(trials: readonly ReadingTrial[]): (ReadingTrial & { findings: Finding[]; weight: number })[] {
  const counting = (trials.find(countsFit) ?? trials.find(countsNearlyFit))?.draft.counts;
  const readings = trials.map((trial) => {
    const roles = new Roles(trial.graph, trial.draft, trial.offer);
    return {
      ...trial,
      roles,
      findings: [...findingsOfNames(trial, roles, counting), ...findingsOfClues(trial.draft)],
    };
  });
  const joinable = readings.some((each) => each.roles.joined >= 0.3 && weightOf(each) < DOUBT);
  const framed = trials.some(({ offer }) => offer.framed);
  return readings.map(({ roles, ...reading }) => {
    const { exact, table, format } = reading.offer;
    const vouched =
      exact || table?.layout.knownHeader || (format === "arrows" && roles.sources.length > 0 && !framed);
    if (joinable && !vouched && roles.joined < 0.05)
      reading.findings.push(
        ...found({ weight: 2, says: (names) => `No link leads on from ${names}.` }, [
          ...roles.ends,
          ...roles.lone,
        ]),
      );
    return { ...reading, weight: weightOf(reading) };
  });
}

/** The reading with the lightest signs wins; of equals, the one that was offered first. */
export function judge(offers: readonly Offer[], { text, options }: SourceText): Judgement {
  const tried = offers.map((offer) => tryOut(offer, options));
  const trials = tried.filter(
    (trial, at): trial is ReadingTrial =>
      !(trial instanceof InputError) &&
      (offers[at].usual || at === 0 || trial.draft.linksGiven > 0 || !trial.draft.whole),
  );
  const [best, ...others] = weigh(trials).sort((a, b) => a.weight - b.weight);

  const foremost = Math.max(
    0,
    offers.findIndex((offer) => offer.usual || offer.exact || offer === best?.offer),
  );
  const refusal = tried[foremost];
  // Any matrix with a fault in it is also some other table.
  const stands =
    !best || best.weight > REFUSAL || (offers[foremost].exact && (best.offer.table ?? best.offer.framed));
  if (refusal instanceof InputError && stands) throw refusal;
  const firm = tried.filter((_, at) => offers[at].firm);
  if (best.weight >= DOUBT && firm.length > 0 && firm.every((trial) => trial instanceof InputError))
    throw firm[0];

  const unsound = best.findings.find(({ weight }) => weight >= UNSOUND);
  const isForced =
    options.format ?? options.way ?? options.columns ?? options.separator ?? /^"?sep=/.test(text);
  if (unsound && !isForced && !look.hasHeadings(best.offer.table?.layout) && isShortText(text)) {
    checkBrackets(text);
    throw new InputError(
      `The links in this text could not be read for sure. ${unsound.notice} A form that works is a line for each node, as in A -> B, C.`,
    );
  }

  const seen = new Set([outline(best)]);
  const rivals = others
    .filter((rival) => seen.size < seen.add(outline(rival)).size)
    .map((rival) => ({ ...rival, close: rival.weight <= Math.min(best.weight + 1, REFUSAL) }));
  return { ...best, rivals };
}
