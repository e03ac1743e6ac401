// Marks an answer about the ranks of a step.
import { labelOf, type Graph } from "../../graph/graph";
import { cleanName } from "../../graph/notation";
import { shortened } from "../../graph/words";
import type { Model } from "../../rank/model";
import { areLevel, leaders } from "../../rank/order";
import { shownRanks } from "../../rank/resolve";
import { sum } from "../../rank/vectors";
import { askedNode, notYet, type StepQuestion, type Verdict, type When } from "./question";
import { rightRanks, TIE } from "./ranksAt";
import { slipsOf } from "./slips";
import { isNear, readTyped, roundsTo, standsFor } from "./typed";

const nameOf = (slip: string): string => slip.split(/[.:]/)[0];

export function markAnswer(graph: Graph, model: Model, question: StepQuestion, answer: string): Verdict {
  if (question.kind === "leader") return markLeader(graph, model, question.step, answer);
  const typed = readTyped(answer);
  if (!typed) return notYet("Type a number, such as 0.25, 1/4 or 25%.");
  const valueIn = (ranks: Float64Array): number =>
    question.kind === "rank" ? ranks[askedNode(graph, question.node)] : sum(ranks);
  const right = rightRanks(model, question.step);
  const values = right.map((ranks) => valueIn(shownRanks(model.settings, ranks)));
  if (values.some((value) => standsFor(typed, value))) return { right: true, reply: "" };

  const slips = [...slipsOf(graph, model, question.step, right[0])]
    .filter(({ ranks }) => standsFor(typed, valueIn(ranks)))
    .map(({ reply }) => reply);
  // On a small graph two slips can give one number, and only the student knows which it was.
  const other = slips.find((reply) => nameOf(reply) !== nameOf(slips[0]));
  if (slips.length > 0) return notYet(other ? `${slips[0]} There is another way. ${other}` : slips[0]);
  if (typed.digits < 2 && typed.value % 1 !== 0 && roundsTo(values[0], typed))
    return notYet("Give at least two significant digits, or a fraction.");
  if (isNear(typed, values[0])) return notYet("That is close. Keep more digits, and round only at the end.");
  return notYet(
    question.kind === "total"
      ? "Ask of each page: does all of its rank arrive somewhere?"
      : "Take the links that point to it one at a time: what does each carry?",
  );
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
  const [ranks] = rightRanks(model, when);
  const best = ranks[leaders(ranks, 1)[0]];
  const leads = (rank: number): boolean => areLevel(rank, best, TIE);
  if (!leads(ranks[node]))
    return notYet("Another page has more. Look at who links to whom, and what each link carries.");
  return { right: true, reply: ranks.filter(leads).length > 1 ? "It shares the lead." : "" };
}
