// "Show the working": the sum behind an answer, term by term, all in fractions or all in decimals.
import Fraction from "fraction.js";
import { labelOf, type Graph } from "../../graph/graph";
import { counted, listed } from "../../graph/words";
import { formatAlike } from "../../rank/formatShare";
import { buildModel, type Model } from "../../rank/model";
import { leaders } from "../../rank/order";
import { scaleFactor, shownRanks } from "../../rank/resolve";
import { sum } from "../../rank/vectors";
import type { Solution } from "../exact/solution";
import { solveLimit } from "../exact/solveLimit";
import { explainRank } from "../explain/explain";
import { matrixChain } from "../matrices/matrices";
import { describeChanges, withToggled } from "./changes";
import { findLift } from "./lift";
import { askedMatrix } from "./matrix";
import {
  askedNode,
  type LiftQuestion,
  type MatrixQuestion,
  type Question,
  type StepQuestion,
  type When,
} from "./question";
import { ranksAt, rightRanks } from "./ranksAt";

export interface WorkingLine<Value = string> {
  readonly label: string;
  /** The node that follows the label. */
  readonly id?: string;
  readonly factors?: readonly Value[];
  readonly value: Value;
}

export interface Working<Value = string> {
  /** How the limit is found, where the question is about that. It comes first. */
  readonly solution?: Solution;
  readonly note: string;
  readonly lines: readonly WorkingLine<Value>[];
  readonly result?: WorkingLine<Value>;
  /** A row for each page that receives. */
  readonly matrix?: readonly (readonly Value[])[];
}

const MOST_LINES = 8;

export function workingOf(graph: Graph, model: Model, question: Question): Working {
  const isOfLimit = question.kind !== "lift" && question.step === "end" && model.settings.solver !== "surfer";
  const solution = isOfLimit ? solveLimit(graph, model) : undefined;
  if (isOfLimit && solution?.ranks && !solution.caveat)
    return { solution, ...readOff(graph, solution.ranks, question) };
  const { note, lines, result, matrix } = numbersOf(graph, model, question);
  const all = [...lines, result ?? []].flat().flatMap(({ factors = [], value }) => [...factors, value]);
  all.push(...(matrix?.flat() ?? []));
  // People work d = 1/2 in fractions, d = 0.8 in decimals if those come out exactly, and d = 0.85 always so.
  const { d } = model.settings;
  const endsSoon = all.every((value) => Math.abs(value * 1e4 - Math.round(value * 1e4)) < 1e-8);
  const isOfShares = question.kind === "matrix" && question.matrix !== "G";
  const inFractions = isOfShares || Number.isInteger(d * 12) || (Number.isInteger(d * 10) && !endsSoon);
  const write = formatAlike(all, { largest: inFractions ? 400 : 1, digits: 4 });
  const written = (line: WorkingLine<number>): WorkingLine => ({
    ...line,
    factors: line.factors?.map(write),
    value: write(line.value),
  });
  return {
    note: solution ? `${solution.caveat} The ranks here are the run's. ${note}` : note,
    matrix: matrix?.map((row) => row.map(write)),
    lines: lines.map(written),
    result: result && written(result),
  };
}

/** The answer, from the solved equations. */
function readOff(graph: Graph, ranks: readonly string[], question: StepQuestion): Working {
  const lineOf = (node: number): WorkingLine => ({ label: "", id: graph.ids[node], value: ranks[node] });
  if (question.kind === "rank")
    return { note: "So, at the end:", lines: [], result: lineOf(askedNode(graph, question.node)) };
  const values = ranks.map((rank) => new Fraction(rank));
  const lines = [...ranks.keys()].sort((a, b) => values[b].compare(values[a])).map(lineOf);
  if (question.kind === "leader") return { note: "The ranks at the end, best first:", lines };
  const total = values.reduce((a, b) => a.add(b)).toFraction();
  return { note: "The ranks at the end, added up:", lines, result: { label: "total", value: total } };
}

function matrixWorking(model: Model, question: MatrixQuestion): Working<number> {
  const { d, split } = model.settings;
  const share = model.weighted.weights.every((weight) => weight === 1)
    ? "1 over its number of links, along each"
    : "each link's weight, over the total weight of that page's links";
  const notes = {
    H: `Each column holds the shares that one page gives${split === "proportional" ? `: ${share}` : ""}.`,
    S: matrixChain(model).matrices.filter(({ symbol }) => symbol === "S")[0].meaning,
    G: `Each entry is d = ${d} times that of S, plus 1 − d times its row's part of the jumps.`,
  };
  return { note: notes[question.matrix], lines: [], matrix: askedMatrix(model, question) };
}

function numbersOf(graph: Graph, model: Model, question: Question): Working<number> {
  if (question.kind === "lift") return liftWorking(graph, model, question);
  if (question.kind === "matrix") return matrixWorking(model, question);
  if (question.kind === "rank") return rankWorking(graph, model, question.step, question.node);
  const ranks = shownRanks(model.settings, rightRanks(model, question.step)[0]);
  const lines = rankLines(graph, ranks);
  const when = question.step === "end" ? "at the end" : `at step ${question.step}`;
  if (question.kind === "leader") return { note: `The ranks ${when}, best first:`, lines };
  const total = sum(ranks);
  const rest = ranks.length - lines.length;
  if (rest > 0) lines.push({ label: counted(rest, "more page"), value: total - totalOf(lines) });
  const losers = model.settings.dangling === "leak" && question.step !== 0 ? [...model.deadEnds] : [];
  const loss =
    losers.length > 0
      ? `What ${listed(losers.map((node) => labelOf(graph, node)))} held had no link to follow, and is lost. `
      : "";
  return { note: `${loss}The ranks ${when}, added up:`, lines, result: { label: "total", value: total } };
}

const totalOf = (lines: readonly WorkingLine<number>[]): number =>
  lines.reduce((all, { value }) => all + value, 0);

/** What is left of a rank that tends to 0 is rounding. */
const tidy = (rank: number): number => (rank < 1e-12 ? 0 : rank);

const rankLines = (graph: Graph, ranks: Float64Array): WorkingLine<number>[] =>
  leaders(ranks, MOST_LINES).map((node) => ({ label: "", id: graph.ids[node], value: tidy(ranks[node]) }));

function rankWorking(graph: Graph, model: Model, when: When, id: string): Working<number> {
  const node = askedNode(graph, id);
  const [after] = rightRanks(model, when);
  const value = tidy(shownRanks(model.settings, after)[node]);
  const result = { label: "", id, value };
  if (when === 0) return { note: "This is its part of the start.", lines: [], result };
  if (model.settings.solver === "surfer")
    return { note: "This is its share of all the surfers' visits so far.", lines: [], result };

  const before = (when === "end" ? undefined : ranksAt(model, when - 1)) ?? after;
  const { links, deadEnds, jump, rescale } = explainRank(model, before, after, node);
  const { d } = model.settings;
  const factor = scaleFactor(model.settings, after);
  const term = (label: string, factors: number[], source?: number): WorkingLine<number> => ({
    label,
    id: source === undefined ? undefined : graph.ids[source],
    factors,
    value: factors.reduce((a, b) => a * b),
  });
  const handed = (share: number, rank: number): number[] => [
    ...(d < 1 ? [d] : []),
    share,
    tidy(rank) * factor,
  ];
  const lines = links.map(({ source, share, rank }) => term("from", handed(share, rank), source));
  const rest = lines.splice(MOST_LINES);
  if (rest.length > 0) lines.push({ label: counted(rest.length, "more link"), value: totalOf(rest) });
  if (deadEnds?.part) lines.push(term("from dead ends", handed(deadEnds.part, deadEnds.rank)));
  if (d < 1 && jump.part > 0) lines.push(term("from jumps", [1 - d, jump.part * factor]));
  if (rescale) lines.push({ label: "all divided by the new total", value: rescale.divisor });
  const rule = `Each link brings ${d < 1 ? "d × " : ""}its share × its page's rank`;
  const note = when === "end" ? `${rule}, here at the end.` : `${rule} at step\u00a0${when - 1}.`;
  return { note: lines.length > 0 ? note : "No rank reaches it.", lines, result };
}

function liftWorking(graph: Graph, { settings }: Model, question: LiftQuestion): Working<number> {
  const pairs = findLift(graph, settings, question);
  if (!pairs) return { note: "A search found no way to do it with so few links.", lines: [] };
  const model = buildModel(withToggled(graph, pairs), settings);
  return {
    note: `One way: ${describeChanges(graph, pairs) || "change nothing"}. The ranks are then:`,
    lines: rankLines(graph, shownRanks(model.settings, rightRanks(model, "end")[0])),
  };
}
