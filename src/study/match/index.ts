// "Match my numbers": which settings give the values that a book, a tool or a homework answer has?
import { InputError } from "../../graph/errors";
import type { Graph } from "../../graph/graph";
import type { Settings } from "../../rank/settings";
import { DISTANCES, normalise } from "../../rank/vectors";
import type { OnProgress } from "../progress";
import { families, withAnyDamping } from "./conventions";
import { judgeGiven } from "./given";
import { Judge, RIVALRY, type Fit } from "./judge";
import { mistakenRuns } from "./mistakenRuns";
import { presentFit, type Match } from "./present";
import { readingsOf, type NumbersReading, type Pasted, type PastedValue } from "./readings";
import { budgetFor, Search } from "./search";
import { summarise, summariseChange, whatWasTried } from "./summary";
import { PLAIN, type MatchVerdict } from "./verdict";
import { findWrongLink } from "./wrongLink";

export type { Match, Pasted, PastedValue };

export interface MatchResult {
  readonly verdict: MatchVerdict;
  /** The verdict, in a sentence or two. */
  readonly summary: string;
  /** Best first. For "none": the settings that give the values once a link is changed, those nearest to a convention that does, or a plain and close nearest, or nothing. */
  readonly found: readonly Match[];
  /** Pasted names that are no node of the graph. */
  readonly unknown: readonly string[];
  /** For "none": what was tried. */
  readonly tried?: string;
}

interface Searching {
  readonly onProgress?: OnProgress;
  /** The part of the usual work to do. The least likely explanations are the ones left out. */
  readonly effort?: number;
}

const MOST_FOUND = 3;
/** The part of the time that goes to the search of the graph as it is. */
const SEARCH_PART = 0.7;

/** The part of the work that may go to known mistakes. */
const MISTAKES_PART = 0.3;

export function matchNumbers(
  graph: Graph,
  pasted: Pasted,
  current: Settings,
  { onProgress, effort = 1 }: Searching = {},
): MatchResult {
  if (graph.ids.length === 0) throw new InputError("The graph is empty: it has no nodes to rank.");
  const readings = readingsOf(graph, pasted);
  const result = explain(graph, readings, current, effort * budgetFor(graph), onProgress);
  const summary = [judgeGiven(graph, readings, current), result.summary].filter(Boolean).join(" ");
  return { ...result, summary, unknown: pasted.unknown };
}

/** Nothing is sure of a graph that may have been misread. */
export function withDoubt(result: MatchResult, doubt?: string): MatchResult {
  if (!doubt) return result;
  return {
    ...result,
    verdict: result.verdict === "none" ? "none" : "doubtful",
    summary: `${result.summary} But the graph may have been misread. ${doubt}`,
  };
}

function explain(
  graph: Graph,
  readings: readonly NumbersReading[],
  current: Settings,
  work: number,
  onProgress?: OnProgress,
): Omit<MatchResult, "unknown"> {
  const known = families(graph, current);
  const judge = new Judge(readings, graph.ids.length, current);
  const search = new Search(graph, judge, { work });
  const report = (done: number): void => onProgress?.(SEARCH_PART * done);
  search.run(known, PLAIN, report).runMistaken(mistakenRuns(graph, current), MISTAKES_PART);
  // An odd d on plain settings is likelier than its cost says, and time may run out before that cost is reached.
  search.run([withAnyDamping(known[0])], PLAIN + 4, report).run(known, Infinity, report);
  const { fits } = judge;
  const best = fits.at(0);

  const isSure = best?.verdict === "match" || best?.verdict === "mistake";
  const wrong = isSure ? undefined : findWrongLink(graph, readings, known, current, work / 2);
  if (wrong && (!best || best.verdict === "none" || wrong.score > best.score + RIVALRY)) {
    const found = [{ ...presentFit(wrong.graph, wrong.fit, current), link: wrong.link }];
    return { verdict: "none", summary: summariseChange(graph, wrong.link), found };
  }
  if (!best || best.verdict === "none") {
    const found = best ? [presentFit(graph, best, current)] : [];
    const summary = "No settings or mistakes that were tried give these values.";
    return { verdict: "none", summary, found, tried: whatWasTried(graph) };
  }
  const listed = rivals(fits);
  const found = listed.map((fit) => presentFit(graph, fit, current));
  // Digits that suit two different explanations prove neither.
  const verdict = isSure && listed.some((fit) => !sameValues(best, fit)) ? "doubtful" : best.verdict;
  const summary = summarise({ ...best, verdict }, found[0]);
  // As with a wrong link, the cause is named, but there are no settings to give and no mistake was made.
  return { verdict: found[0].isCustom ? "none" : verdict, summary, found };
}

/** But for their scale. */
function sameValues(a: Fit, b: Fit): boolean {
  const [ofA, ofB] = [a, b].map(({ ranks }) => normalise(ranks.slice()));
  return DISTANCES.max(ofA, ofB) < 1e-7;
}

/** On a small graph two mistakes can come to the same, and only its author knows which it was. */
const isRepeat = (a: Fit, b: Fit): boolean =>
  sameValues(a, b) && (!a.mistake || !b.mistake || a.mistake.id === b.mistake.id);

/** The best, and others that are nearly as good and say something else. */
function rivals([best, ...others]: readonly Fit[]): Fit[] {
  const close = others.filter(
    ({ kind, verdict, score }) => kind === best.kind && verdict !== "none" && score > best.score - RIVALRY,
  );
  const listed = [best];
  for (const fit of close)
    if (listed.length < MOST_FOUND && !listed.some((other) => isRepeat(other, fit))) listed.push(fit);
  return listed;
}
