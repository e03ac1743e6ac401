// "Match my numbers": which settings give the values that a book, a tool or a homework answer has?
import { InputError } from "../../graph/errors";
import { linkCount, type Graph } from "../../graph/graph";
import { counted, formatCount, inQuotes, listed, shortened } from "../../graph/words";
import type { Settings } from "../../rank/settings";
import { findNamed } from "../namedValues";
import type { OnProgress } from "../progress";
import { MOST_LINKS_FOR_DERIVED } from "./conventions";
import { decimalsMeant, mayBeChance, toleranceOf } from "./evidence";
import { presentFit, type Match, type MatchedValue } from "./present";
import { MOST_MATCHES, Search, type Fit } from "./search";

export type { Match };

export interface PastedValue {
  readonly name: string;
  readonly value: number;
  /** How many digits it had after the point. */
  readonly decimals: number;
}

export interface MatchResult {
  /** "match": every value agrees. "slip": all but one do, on strong evidence. "none": see the nearest. */
  readonly verdict: "match" | "slip" | "none";
  /** The verdict, in a sentence. */
  readonly summary: string;
  /** Simplest first. For "slip" and "none", the one candidate that comes nearest. */
  readonly matches: readonly Match[];
  /** For "slip", the value that does not agree. */
  readonly slip?: MatchedValue;
  /** Pasted names that are no node of the graph. */
  readonly unknown: readonly string[];
  /** How many sets of values were tried. */
  readonly tried: number;
  /** What the search left out to end in good time, if anything. */
  readonly leftOut?: string;
}

export function matchNumbers(
  graph: Graph,
  values: readonly PastedValue[],
  current: Settings,
  onProgress?: OnProgress,
): MatchResult {
  const { known, unknown } = findNamed(graph, values);
  if (known.length === 0) throw new InputError(whyNoValues(unknown));
  const search = searchFor(graph, known, current, onProgress);
  const { targets } = search;
  const common = { unknown, tried: search.tried, leftOut: whatWasLeftOut(graph, search) };
  const present = (fit: Fit): Match => presentFit(graph, targets, fit);

  const matches = withoutRepeats(search.matches)
    .slice(0, MOST_MATCHES)
    .map((fit) => ({ ...present(fit), coincidence: whyChance(search.digits, fit.tried) }));
  if (matches.length > 0) {
    const summary = matches.every(({ coincidence }) => coincidence)
      ? "Some settings give these values, but with so few digits that may be a coincidence."
      : "These settings give every value, to the digits pasted.";
    return { verdict: "match", summary, matches, ...common };
  }
  if (search.slip) {
    const match = present(search.slip);
    const [slip] = match.values.filter(({ agrees }) => !agrees);
    const summary = `All values but one agree. ${shortened(slip.name)} is likely a slip: it works out as ${Number(slip.computed.toPrecision(6))}, not ${slip.pasted}.`;
    return { verdict: "slip", summary, matches: [match], slip, ...common };
  }
  if (search.allButOne) {
    const match = present(search.allButOne);
    const [odd] = match.values.filter(({ agrees }) => !agrees);
    const summary = `No settings that were tried give all these values. The nearest gives all but ${shortened(odd.name)}'s, on too few digits to call that a slip.`;
    return { verdict: "none", summary, matches: [match], ...common };
  }
  const summary =
    "No settings that were tried give these values. Check that the graph is the same, link for link.";
  return { verdict: "none", summary, matches: search.nearest ? [present(search.nearest)] : [], ...common };
}

const SHORT_DECIMALS = 3;

/** Short values may be exact, as in a sum done by hand. If a simple run gives them exactly, that is the answer. */
function searchFor(
  graph: Graph,
  known: readonly (PastedValue & { node: number })[],
  current: Settings,
  onProgress?: OnProgress,
): Search {
  const most = known.reduce((places, { decimals }) => Math.max(places, decimals), 0);
  const readTo = (places: (pasted: PastedValue) => number): Search =>
    new Search(
      graph,
      known.map((each) => ({ ...each, within: toleranceOf(places(each)) })),
    );
  if (most <= SHORT_DECIMALS) {
    const exact = readTo(() => Infinity).run(current, 0.05);
    if (exact.matches.some(({ tried }) => !mayBeChance(exact.digits, tried))) return exact;
  }
  return readTo(({ value, decimals }) => decimalsMeant(value, decimals, most)).run(current, 1, onProgress);
}

function whyNoValues(unknown: readonly string[]): string {
  if (unknown.length === 0) return "There are no values to match: paste a name and a value for each node.";
  const names = inQuotes(unknown);
  return `This graph has no node named ${listed(names, "or", 4)}, so there is nothing to match.`;
}

function whatWasLeftOut(graph: Graph, { cutShort, matches }: Search): string | undefined {
  const parts = [
    ...(linkCount(graph) > MOST_LINKS_FOR_DERIVED ? ["motif weights", "two-step splits"] : []),
    ...(cutShort ? ["the less usual combinations of settings"] : []),
  ];
  if (parts.length === 0 || matches.length > 0) return undefined;
  return `On a graph of this size, the search left out ${listed(parts)}.`;
}

function whyChance(digits: number, tried: number): string | undefined {
  if (!mayBeChance(digits, tried)) return undefined;
  return `This may be a coincidence: the values hold about ${counted(Math.round(digits), "telling digit")}, and ${formatCount(tried)} sets of values were tried. Paste more nodes or more digits.`;
}

/** Drops a fit whose values a simpler one gives too, since the numbers cannot tell the two apart. */
function withoutRepeats(fits: readonly Fit[]): Fit[] {
  const same = (a: Fit, b: Fit): boolean =>
    a.computed.every((value, place) => Math.abs(value - b.computed[place]) < 1e-7);
  return fits.filter((fit, place) => !fits.slice(0, place).some((simpler) => same(simpler, fit)));
}
