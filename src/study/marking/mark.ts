// Marks an answer that is typed or picked.
import { labelOf, type Graph } from "../../graph/graph";
import { cleanName } from "../../graph/notation";
import { shortened } from "../../graph/words";
import type { Model } from "../../rank/model";
import { shownRanks } from "../../rank/resolve";
import { sum } from "../../rank/vectors";
import { markMatrix } from "./matrix";
import {
  askedNode,
  notYet,
  type StepQuestion,
  type TypedQuestion,
  type Verdict,
  type When,
} from "./question";
import { leadersAt, rightRanks } from "./ranksAt";
import { slipsOf } from "./slips";
import { readTyped, standsFor } from "./typed";

export function markAnswer(graph: Graph, model: Model, question: TypedQuestion, answer: string): Verdict {
  if (question.kind === "matrix") return markMatrix(graph, model, question, answer);
  if (question.kind === "leader") return markLeader(graph, model, question.step, answer);
  const typed = readTyped(answer);
  if (!typed) return notYet("Type a number, such as 0.25, 1/4 or 25%.");
  const valueIn = (ranks: Float64Array): number =>
    question.kind === "rank" ? ranks[askedNode(graph, question.node)] : sum(ranks);
  const right = rightRanks(model, question.step);
  const values = right.map((ranks) => valueIn(shownRanks(model.settings, ranks)));
  if (values.some((value) => standsFor(typed, value))) return { right: true, reply: "" };

  for (const { reply, ranks, isRare } of slipsOf(graph, model, question, right[0])) {
    // A rare slip is named only for a third digit, or for its very value.
    const given = isRare && typed.digits < 3 ? { ...typed, slack: 0 } : typed;
    if (standsFor(given, valueIn(ranks))) return notYet(reply);
  }
  // This is said of any such decimal, near or far, so that it tells nothing of the method.
  const isShort = typed.digits < 2 && typed.value % 1 !== 0;
  const digits = isShort ? " A decimal that is not exact needs two significant digits." : "";
  return notYet(hintFor(graph, model, question) + digits);
}

/** Where no usual slip gives the number. */
function hintFor(graph: Graph, { shares, settings }: Model, question: StepQuestion): string {
  if (question.step === 0) return "Nothing has moved yet: what does each page start with?";
  if (settings.solver === "surfer")
    return "This is a count of the surfers' visits, so it depends on their luck.";
  if (question.kind !== "rank") return "Ask of each page: does all of its rank arrive somewhere?";
  const node = askedNode(graph, question.node);
  if (shares.starts[node] === shares.starts[node + 1]) return "No link brings it rank. Does anything else?";
  return question.step === "end"
    ? "At the end a step changes nothing: write that as an equation for each page. Round only at the last."
    : "Take the links that bring it rank one at a time: what does each carry? Round only at the last.";
}

/** By its id or label; in any case of letters, if that leaves no doubt. */
function nodeNamed(graph: Graph, name: string): number | undefined {
  const matching = (fold: (text: string) => string): number[] =>
    [...graph.ids.keys()].filter((node) =>
      [graph.ids[node], labelOf(graph, node)].some((own) => fold(own) === fold(name)),
    );
  const loosely = matching((text) => text.toLowerCase());
  return loosely.length === 1 ? loosely[0] : matching(String)[0];
}

function markLeader(graph: Graph, model: Model, when: When, answer: string): Verdict {
  const name = cleanName(answer);
  const node = nodeNamed(graph, name);
  if (node === undefined) return notYet(name ? `No page is named "${shortened(name, 30)}".` : "Pick a page.");
  const leading = leadersAt(model, when);
  if (!leading.includes(node))
    return notYet("Another page has more. Look at who links to whom, and what each link carries.");
  return { right: true, reply: leading.length > 1 ? "It shares the lead." : "" };
}
