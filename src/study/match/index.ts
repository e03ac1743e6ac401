// "Match my numbers": which settings give the values that a book, a tool or a homework answer has?
import { InputError } from "../../graph/errors";
import { labelOf, linkCount, type Graph } from "../../graph/graph";
import { shortened } from "../../graph/words";
import { toDigits } from "../../rank/formatShare";
import type { Settings } from "../../rank/settings";
import type { OnProgress } from "../progress";
import { families, MOST_LINKS_FOR_DERIVED, withAnyDamping } from "./conventions";
import { Judge, PLAIN, RIVALRY, type Fit, type MatchVerdict } from "./judge";
import type { LinkChange } from "../linkChange";
import { presentFit, type Match } from "./present";
import { readingsOf, type Pasted, type PastedValue } from "./readings";
import { budgetFor, Search } from "./search";
import { findWrongLink } from "./wrongLink";

export type { Match, Pasted, PastedValue };

export interface MatchResult {
  readonly verdict: MatchVerdict;
  /** The verdict, in a sentence or two. */
  readonly summary: string;
  /** Best first. For "none": the settings that give the values once a link is changed, or a plain and close nearest, or nothing. */
  readonly found: readonly Match[];
  /** Pasted names that are no node of the graph. */
  readonly unknown: readonly string[];
  /** For "none": what was tried. */
  readonly tried?: string;
}

const MOST_FOUND = 3;
/** The part of the time that goes to the search of the graph as it is. */
const SEARCH_PART = 0.7;

export function matchNumbers(
  graph: Graph,
  pasted: Pasted,
  current: Settings,
  onProgress?: OnProgress,
): MatchResult {
  if (graph.ids.length === 0) throw new InputError("The graph is empty: it has no nodes to rank.");
  const readings = readingsOf(graph, pasted);
  const known = families(graph, current);
  const judge = new Judge(readings, graph.ids.length, current.scale);
  const search = new Search(graph, judge, { work: budgetFor(graph) });
  // An odd d on plain settings is likelier than its cost says, and time may run out before that cost is reached.
  const report = (done: number): void => onProgress?.(SEARCH_PART * done);
  search.run(known, PLAIN, report).run([withAnyDamping(known[0])], PLAIN + 4, report);
  search.run(known, Infinity, report);
  const { fits } = judge;
  const best = fits.at(0);
  const { unknown } = pasted;

  const wrong = best?.verdict === "match" ? undefined : findWrongLink(graph, readings, known, current.scale);
  if (wrong && (!best || best.verdict === "none" || wrong.score > best.score + RIVALRY)) {
    const summary = `No settings give these values on this graph, but ${describeChange(graph, wrong.link)} they all agree.`;
    return {
      verdict: "none",
      summary,
      found: [{ ...presentFit(wrong.graph, wrong.fit), link: wrong.link }],
      unknown,
    };
  }
  if (!best || best.verdict === "none") {
    const found = best ? [presentFit(graph, best)] : [];
    const summary = "No settings that were tried give these values.";
    return { verdict: "none", summary, found, unknown, tried: whatWasTried(graph) };
  }
  const found = rivals(fits).map((fit) => presentFit(graph, fit));
  return { verdict: best.verdict, summary: summarise(best, found[0]), found, unknown };
}

/** The best, and others that are nearly as good and that the values could tell from it. */
function rivals([best, ...others]: readonly Fit[]): Fit[] {
  const sameValues = (a: Fit, b: Fit): boolean =>
    a.ranks.every(
      (rank, node) => Math.abs(rank * a.factor - b.ranks[node] * b.factor) < 1e-7 * a.reading.largest,
    );
  const close = others.filter(
    ({ kind, verdict, score }) => kind === best.kind && verdict !== "none" && score > best.score - RIVALRY,
  );
  const listed = [best];
  for (const fit of close)
    if (listed.length < MOST_FOUND && !listed.some((other) => sameValues(other, fit))) listed.push(fit);
  return listed;
}

function summarise({ verdict, kind, error }: Fit, { slip }: Match): string {
  if (slip) {
    const digits = Math.max(3, String(slip.pasted).replace(/^[-0.]+|\./g, "").length);
    return `All values but one agree. ${shortened(slip.name)} is likely a slip: it works out as ${toDigits(slip.computed, Math.min(digits, 8))}, not ${Number(slip.pasted.toPrecision(8))}.`;
  }
  if (verdict === "near") {
    return `These settings come within ${toDigits(error, 2)} of every value, as near as stopping early, sampling or rounding along the way would leave them.`;
  }
  if (verdict === "doubtful") {
    return "These settings give every value, but with so few digits that may be a coincidence. Paste more nodes or more digits to be sure.";
  }
  return `These settings give every value, to ${kind === "near" ? "about six digits" : "the digits pasted"}.`;
}

function describeChange(graph: Graph, { change, source, target }: LinkChange): string {
  const link = [source, target].map((node) => shortened(labelOf(graph, node), 30)).join(" → ");
  return {
    add: `with a link ${link} added`,
    remove: `without the link ${link}`,
    reverse: `with the link ${link} reversed`,
  }[change];
}

function whatWasTried(graph: Graph): string {
  const variants =
    linkCount(graph) > MOST_LINKS_FOR_DERIVED
      ? "the variants but HITS, in-out and motif weights, which are too slow on a graph of this size"
      : "every variant";
  return `The search covered ${variants}; any d, jumps and overall factor; the rules for dead ends, direction and self-links; early steps; one slip; and one wrong link. It took the likeliest combinations of these, not all.`;
}
