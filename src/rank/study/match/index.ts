// "Match my numbers": which settings give the values that a book, a tool or a homework answer has?
import { InputError } from "../../../graph/errors";
import { linkCount, type Graph } from "../../../graph/graph";
import { counted, formatCount, listed, shortened } from "../../../graph/words";
import { scaleFactor } from "../../resolve";
import { solve } from "../../run";
import type { Settings } from "../../settings";
import { findNamed } from "../namedValues";
import type { OnProgress } from "../progress";
import { MOST_LINKS_FOR_DERIVED } from "./conventions";
import { describeMatch, underNearestVariant } from "./describe";
import { mayBeChance, toleranceOf, type Target } from "./evidence";
import { MOST_MATCHES, Search, type Fit } from "./search";

export interface PastedValue {
  readonly name: string;
  readonly value: number;
  /** How many digits it had after the point. */
  readonly decimals: number;
}

export interface MatchedValue {
  readonly name: string;
  readonly node: number;
  readonly pasted: number;
  /** At the scale of the match's settings. */
  readonly computed: number;
  readonly agrees: boolean;
}

export interface Match {
  /** Ready to apply: the run's last step gives the computed values. */
  readonly settings: Settings;
  readonly step: number | "end";
  readonly description: string;
  readonly values: readonly MatchedValue[];
  /** Why the fit may be chance, if it may. */
  readonly coincidence?: string;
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
  const targets = known.map(({ name, node, value, decimals }) => ({
    name,
    node,
    value,
    within: toleranceOf(decimals),
  }));
  const search = new Search(graph, targets).run(current, onProgress);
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
  const summary =
    "No settings that were tried give these values. Check that the graph is the same, link for link.";
  return { verdict: "none", summary, matches: search.nearest ? [present(search.nearest)] : [], ...common };
}

function whyNoValues(unknown: readonly string[]): string {
  if (unknown.length === 0) return "There are no values to match: paste a name and a value for each node.";
  const names = unknown.map((name) => `"${shortened(name, 30)}"`);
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

function presentFit(graph: Graph, targets: readonly Target[], fit: Fit): Match {
  const named = underNearestVariant(graph, fit.model, fit.scale);
  const settings = { ...named, ...howToStop(targets, fit) };
  const step = fit.step ?? "end";
  const values = targets.map(({ name, node, value, within }, place) => {
    const computed = fit.computed[place];
    return { name, node, pasted: value, computed, agrees: Math.abs(computed - value) <= within };
  });
  return { settings, step, description: describeMatch(settings, step), values };
}

/** The least change to the default stopping rule after which the run ends on the fit's values. */
function howToStop(targets: readonly Target[], { model, scale, step, computed }: Fit): Partial<Settings> {
  if (step !== undefined) return { tol: 0, "max-steps": step };
  const factor = scaleFactor({ ...model.settings, scale }, model.nodeCount);
  const suffices = (rule: Partial<Settings>): boolean => {
    const run = solve({ ...model, settings: { ...model.settings, ...rule } });
    const agreesAlike = ({ node, value, within }: Target, place: number): boolean =>
      Math.abs(computed[place] - value) > within || Math.abs(run.ranks[node] * factor - value) <= within;
    return run.status === "converged" && targets.every(agreesAlike);
  };
  return [{}, { tol: 1e-10 }].find(suffices) ?? { solver: "algebraic" };
}
