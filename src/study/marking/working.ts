// "Show the working": the sum behind an answer, term by term, all in fractions or all in decimals.
import { labelOf, type Graph } from "../../graph/graph";
import { counted, listed } from "../../graph/words";
import { formatAlike } from "../../rank/formatShare";
import { buildModel, type Model } from "../../rank/model";
import { leaders } from "../../rank/order";
import { scaleFactor, shownRanks } from "../../rank/resolve";
import { sum } from "../../rank/vectors";
import { explainRank } from "../explain/explain";
import { describeChanges, withToggled } from "./changes";
import { equationsOf, type Equation } from "./equations";
import { findLift } from "./lift";
import { askedNode, type LiftQuestion, type Question, type When } from "./question";
import { ranksAt, rightRanks } from "./ranksAt";

export interface WorkingLine<Value = string> {
  readonly label: string;
  /** The node that follows the label. */
  readonly id?: string;
  readonly factors?: readonly Value[];
  readonly value: Value;
}

export interface Working<Value = string> {
  /** What to solve, where the question is about the end. */
  readonly equations?: readonly string[];
  readonly note: string;
  readonly lines: readonly WorkingLine<Value>[];
  readonly result?: WorkingLine<Value>;
}

const MOST_LINES = 8;

export function workingOf(graph: Graph, model: Model, question: Question): Working {
  const equations = question.kind !== "lift" && question.step === "end" ? equationsOf(model) : [];
  const { note, lines, result } = numbersOf(graph, model, question);
  const all = [...lines, result ?? []].flat().flatMap(({ factors = [], value }) => [...factors, value]);
  all.push(...equations.flatMap(({ jump, factors }) => [jump, ...factors]));
  // People work d = 1/2 in fractions, d = 0.8 in decimals if those come out exactly, and d = 0.85 always so.
  const { d } = model.settings;
  const endsSoon = all.every((value) => Math.abs(value * 1e4 - Math.round(value * 1e4)) < 1e-8);
  const inFractions = Number.isInteger(d * 12) || (Number.isInteger(d * 10) && !endsSoon);
  const write = formatAlike(all, { largest: inFractions ? 400 : 1, digits: 4 });
  const written = (line: WorkingLine<number>): WorkingLine => ({
    ...line,
    factors: line.factors?.map(write),
    value: write(line.value),
  });
  const writeEquation = ({ jump, factors }: Equation, node: number): string => {
    const terms = factors.flatMap((factor, source) =>
      factor === 0 ? [] : `${factor === 1 ? "" : `${write(factor)}·`}${labelOf(graph, source)}`,
    );
    return `${labelOf(graph, node)} = ${[...terms, ...(jump > 0 ? [write(jump)] : [])].join(" + ") || 0}`;
  };
  return {
    equations: equations.map(writeEquation),
    note,
    lines: lines.map(written),
    result: result && written(result),
  };
}

function numbersOf(graph: Graph, model: Model, question: Question): Working<number> {
  if (question.kind === "lift") return liftWorking(graph, model, question);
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
