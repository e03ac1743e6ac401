// Holds a claim against the engine. Its words are marked as a student's answer would be.
import { InputError, messageOf } from "../../graph/errors";
import { labelOf, nodeOf } from "../../graph/graph";
import { counted, listed, shortened } from "../../graph/words";
import { toDigits } from "../../rank/formatShare";
import { degrees } from "../../rank/links";
import { buildModel, type Model } from "../../rank/model";
import { areLevel, LIMIT_ERROR } from "../../rank/order";
import { shownRanks } from "../../rank/resolve";
import { solve } from "../../rank/run";
import { sum } from "../../rank/vectors";
import { markAnswer } from "../marking/mark";
import type { When } from "../marking/question";
import { rightRanks } from "../marking/ranksAt";
import { readTyped, roundsTo, standsFor } from "../marking/typed";
import { matrixChain } from "../matrices/matrices";
import { spectrum } from "../matrices/spectrum";
import type { Claimed, ClaimKind } from "./claim";

/** What is so instead, or undefined where the claim holds. */
type Objection = string | undefined;

const COUNTS = "no one two three four five six seven eight nine ten eleven twelve".split(" ");
const PLACES = ["", ..."first second third fourth fifth sixth seventh eighth ninth tenth".split(" ")];

/** The first count among the words, in digits or by one of these names. */
function countIn(words: string, names: readonly string[]): number | undefined {
  for (const [word] of words.toLowerCase().matchAll(/\d+(?:,\d{3})*(?:\.\d+)?|\p{L}+/gu)) {
    if (/\d/.test(word)) return Number(word.replaceAll(",", ""));
    if (names.includes(word)) return names.indexOf(word);
  }
  return undefined;
}

/** Any of the values will do: at the end, both the limit and the step that the run stops at. */
function isNumber(words: string, values: readonly number[]): Objection {
  const typed = readTyped(words);
  if (typed && values.some((value) => standsFor(typed, value))) return undefined;
  const truth = `it is ${Number(toDigits(values[0], 6))}`;
  if (!typed) return `its words must be a number, and ${truth}`;
  return roundsTo(values[0], typed) ? `${truth}, and a decimal needs two significant digits` : truth;
}

const isCount = (words: string, count: number): Objection =>
  countIn(words, COUNTS) === count ? undefined : `it is ${count}`;

const shownAt = (model: Model, step: When): Float64Array[] =>
  rightRanks(model, step).map((ranks) => shownRanks(model.settings, ranks));

const compare = (a: number, b: number): string => (areLevel(a, b, LIMIT_ERROR) ? "=" : a > b ? ">" : "<");

function entryOf(model: Model, symbol: string, [source, target]: readonly number[]): number {
  const matrix = matrixChain(model).matrices.find((each) => each.symbol === symbol);
  if (!matrix) throw new InputError(`These settings have no matrix ${symbol}.`);
  return matrix.rows[source][target];
}

function moves(sign: ">" | "<", { claim, graph, before }: Claimed, model: Model): Objection {
  const [[now], [earlier]] = [model, buildModel(before.graph, before.settings)].map((each) =>
    shownAt(each, "end"),
  );
  const rankBefore = (node: number): number => earlier[nodeOf(before.graph, graph.ids[node])] ?? 0;
  const other = claim.nodes.find((node) => compare(now[node], rankBefore(node)) !== sign);
  if (other === undefined) return undefined;
  return `${labelOf(graph, other)} goes from ${toDigits(rankBefore(other), 4)} to ${toDigits(now[other], 4)}`;
}

function rankOf({ claim: { step, nodes }, words }: Claimed, model: Model): Objection {
  const values = shownAt(model, step).map((ranks) => nodes.reduce((total, node) => total + ranks[node], 0));
  return isNumber(words, values);
}

const OBJECTIONS: Record<ClaimKind, (claimed: Claimed, model: Model) => Objection> = {
  rank: rankOf,
  sum: rankOf,
  total: ({ claim, words }, model) => isNumber(words, shownAt(model, claim.step).map(sum)),
  leader({ claim: { step }, graph, words }, model) {
    if (markAnswer(graph, model, { kind: "leader", step }, words).right) return undefined;
    const [ranks] = rightRanks(model, step);
    const best = ranks.reduce((most, rank) => Math.max(most, rank));
    const leading = [...ranks.keys()].filter((node) => compare(ranks[node], best) === "=");
    return `${listed(
      leading.map((node) => labelOf(graph, node)),
      "and",
      4,
    )} lead${leading.length > 1 ? "" : "s"}`;
  },
  place({ claim, graph, words }, model) {
    const [[ranks], [node]] = [rightRanks(model, claim.step), claim.nodes];
    const level = ranks.findIndex((rank, other) => other !== node && compare(rank, ranks[node]) === "=");
    if (level >= 0) return `${labelOf(graph, node)} ties with ${labelOf(graph, level)}`;
    const place = 1 + ranks.filter((rank) => rank > ranks[node]).length;
    const said = countIn(words, PLACES) ?? (/\blast\b/i.test(words) ? ranks.length : undefined);
    return said === place ? undefined : `${labelOf(graph, node)} is in place ${place} of ${ranks.length}`;
  },
  order({ claim: { step, nodes, detail }, graph }, model) {
    const [ranks] = rightRanks(model, step);
    const signs = nodes.slice(1).map((node, place) => compare(ranks[nodes[place]], ranks[node]));
    if (signs.join("") === detail) return undefined;
    return `it is ${nodes
      .map((node, place) => `${labelOf(graph, node)} ${signs[place] ?? ""}`)
      .join(" ")
      .trim()}`;
  },
  rises: (claimed, model) => moves(">", claimed, model),
  falls: (claimed, model) => moves("<", claimed, model),
  steps({ words }, model) {
    const { status, steps } = solve(model);
    if (status === "diverged") return "the run diverges";
    return countIn(words, COUNTS) === steps ? undefined : `the run takes ${counted(steps, "step")}`;
  },
  ends({ claim }, model) {
    const { status } = solve(model);
    return status === claim.detail ? undefined : `the run ends as ${status}`;
  },
  period({ words }, model) {
    const { period } = solve(model);
    return period === undefined ? "the ranks do not repeat" : isCount(words, period);
  },
  entry: ({ claim, words }, model) => isNumber(words, [entryOf(model, claim.detail, claim.nodes)]),
  carries({ claim: { step, nodes }, words }, model) {
    if (step === 0) return "nothing is carried before step 1";
    const part = model.settings.d * entryOf(model, "H", nodes);
    const held = shownAt(model, step === "end" ? step : step - 1);
    return isNumber(
      words,
      held.map((ranks) => part * ranks[nodes[0]]),
    );
  },
  eigenvalue({ claim, words }, model) {
    const { eigenvalues } = spectrum(matrixChain(model));
    const named = eigenvalues.at(Number(claim.detail) - 1);
    return named ? isNumber(words, [named.size]) : `there are only ${eigenvalues.length}`;
  },
  in: ({ claim, words }, { links }) => isCount(words, degrees(links).into[claim.nodes[0]]),
  out: ({ claim, words }, { links }) => isCount(words, degrees(links).outOf[claim.nodes[0]]),
};

/** A sentence that says why the claim is false, or undefined where it holds. */
function checkClaim(claimed: Claimed): string | undefined {
  const said = `The claim "${shortened(claimed.words)}"`;
  try {
    const objection = OBJECTIONS[claimed.claim.kind](claimed, buildModel(claimed.graph, claimed.settings));
    return objection && `${said} is false: ${objection}.`;
  } catch (error) {
    return `${said} cannot be checked: ${messageOf(error)}`;
  }
}

export const checkClaims = (claims: readonly Claimed[]): (string | undefined)[] => claims.map(checkClaim);
