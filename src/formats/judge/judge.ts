// The one judge of readings. Each offer is tried on the start of the text, and the signs of a misread are weighed.
import { InputError } from "../../graph/errors";
import type { Graph } from "../../graph/graph";
import { DOUBT, UNSOUND } from "../draft/clues";
import { Draft } from "../draft/draft";
import type { SourceText } from "../tables/source";
import { isShortText } from "../text/lines";
import { isWhole } from "../text/numbers";
import type { ReadOptions } from "../text/options";
import { checkBrackets } from "../typed/items";
import type { Offer } from "./offer";
import { hasHeadings, Roles } from "./roles";
import { findingsOfClues, findingsOfNames, found, type Finding } from "./signs";

/** The first offer's refusal stands, unless another offer reads the text beyond doubt. */
const REFUSAL = DOUBT - 0.25;
const MISCOUNT = UNSOUND - 0.25;

export interface ReadingTrial {
  readonly offer: Offer;
  readonly draft: Draft;
  /** Of the first links only, unless the draft is `whole`. */
  readonly graph: Graph;
}

interface WeighedReading extends ReadingTrial {
  /** What the sample shows; `findingsOfWhole` tells the rest. */
  readonly findings: readonly Finding[];
}

export interface Judgement extends WeighedReading {
  /** The next best readings. `close` where nothing much speaks against one. */
  readonly rivals: readonly { readonly offer: Offer; readonly close: boolean }[];
}

/** A lone number may count the links rather than the nodes. Nodes without links need not appear. */
function countsFit({ draft: { counts, whole, linksGiven }, graph: { ids } }: ReadingTrial): boolean {
  if (!counts) return false;
  const { nodes, links } = counts;
  // Above names that are no numbers, the second may be anything, such as a number of steps.
  if (!ids.some(isWhole) && (!whole || linksGiven === nodes)) return true;
  // Nodes may have any numbers, if they are just as many and the counts are none of them.
  const areApart = ids.length === nodes && !ids.some((id) => [nodes, links].includes(Number(id)));
  const within = areApart || (ids.length <= nodes && ids.every((id) => !isWhole(id) || Number(id) <= nodes));
  if (!whole) return within;
  if (links !== undefined) return within && linksGiven === links;
  // A long file that only counts its nodes may leave many of them out.
  return (within && (ids.length === nodes || linksGiven > 1000)) || linksGiven === nodes;
}

/** The nodes are as many as it says, but a link or two was lost or added. */
function countsNearlyFit({ draft: { counts, linksGiven }, graph: { ids } }: ReadingTrial): boolean {
  const { nodes = 0, links = 0 } = counts ?? {};
  return ids.length === nodes && links > nodes + 1 && Math.abs(links - linksGiven) <= Math.max(2, links / 10);
}

/** What is known only once the whole text has been read. */
export function findingsOfWhole(trial: ReadingTrial): Finding[] {
  const unfit = trial.draft.counts && !countsFit(trial) ? [trial.draft.counts.written] : [];
  return [...found(unfit, MISCOUNT, "The counts % do not fit the graph."), ...findingsOfClues(trial.draft)];
}

const weightOf = ({ findings }: WeighedReading): number =>
  findings.reduce((sum, { weight }) => sum + weight, 0);

/** Two signs need the other readings: counts that one of them fits, and dead ends from which one of them leads on. */
function weigh(trials: readonly ReadingTrial[]): WeighedReading[] {
  const counts = (trials.find(countsFit) ?? trials.find(countsNearlyFit))?.draft.counts;
  const readings = trials.map((trial) => {
    const { offer, draft, graph } = trial;
    const roles = new Roles(graph, draft, offer);
    const uncounted = counts && !draft.counts ? [counts.written] : [];
    const findings = [
      ...found(uncounted, MISCOUNT, "% may count the nodes or links, but was read as part of the graph."),
      ...(offer.exact ? [] : findingsOfNames(roles)),
      ...findingsOfWhole(trial),
      ...(offer.unlikely ? [{ weight: 1 }] : []),
    ];
    return { ...trial, roles, findings };
  });
  if (!readings.some((each) => each.roles.joined >= 0.3 && weightOf(each) < DOUBT)) return readings;
  const framed = trials.some(({ offer }) => offer.framed);
  for (const { offer, roles, findings } of readings) {
    const hasArrows = offer.format === "arrows" && roles.sources.length > 0 && !framed;
    if (roles.joined < 0.05 && !offer.exact && !roles.layout?.knownHeader && !hasArrows)
      findings.push(...found([...roles.ends, ...roles.lone], DOUBT, "No link leads on from %."));
  }
  return readings;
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

/** A reader's own refusal names the cause, which is worth more than a doubtful reading by another. */
function standingRefusal(
  offers: readonly Offer[],
  refusals: readonly unknown[],
  best?: WeighedReading,
): unknown {
  const first = Math.max(
    0,
    offers.findIndex((offer) => offer.usual || offer.exact || offer === best?.offer),
  );
  // Any matrix with a fault in it is also some other table.
  const isOutranked = offers[first].exact && !best?.offer.exact && (best?.offer.table ?? best?.offer.framed);
  if (!best || (refusals[first] && (weightOf(best) > REFUSAL || isOutranked))) return refusals[first];
  const firm = refusals.filter((_, at) => offers[at].firm);
  return weightOf(best) >= DOUBT && firm.every(Boolean) ? firm[0] : undefined;
}

/** Never rank the least bad reading, unless the user or the file says how it is to be read. */
function refuseUnsound({ findings, offer }: WeighedReading, { text, options }: SourceText): void {
  const unsound = findings.find(({ weight }) => weight >= UNSOUND);
  const isForced =
    options.format ?? options.way ?? options.columns ?? options.separator ?? /^"?sep=/.test(text);
  const isAccounted = isShortText(text) || (offer.framed && offer.exact);
  if (!unsound || isForced || hasHeadings(offer.table?.layout) || !isAccounted) return;
  checkBrackets(text);
  throw new InputError(
    `The links in this text could not be read for sure. ${unsound.notice} A form that works is a line for each node, as in A -> B, C.`,
    unsound.line,
  );
}

const outline = ({ graph: { ids, starts, targets, weights } }: ReadingTrial): string =>
  [ids.join("\n"), starts, targets, weights].join("\n\n");

/** The reading with the lightest signs wins; of equals, the one that was offered first. */
export function judge(offers: readonly Offer[], source: SourceText): Judgement {
  const tried = offers.map((offer) => tryOut(offer, source.options));
  const trials = tried.flatMap((trial, at) => {
    if (trial instanceof InputError) return [];
    return at === 0 || trial.offer.usual || trial.draft.linksGiven > 0 || !trial.draft.whole ? trial : [];
  });
  const [best, ...others] = weigh(trials).sort((a, b) => weightOf(a) - weightOf(b));
  const refusals = tried.map((trial) => trial instanceof InputError && trial);
  const refusal = standingRefusal(offers, refusals, best);
  if (refusal instanceof InputError) throw refusal;
  refuseUnsound(best, source);

  const seen = new Set([outline(best)]);
  const rivals = others
    .filter((rival) => seen.size < seen.add(outline(rival)).size)
    .map((rival) => ({ ...rival, close: weightOf(rival) <= Math.min(weightOf(best) + 1, REFUSAL) }));
  return { ...best, rivals };
}
