// "Make this page first": marks a student's changes to the links, and searches for some that do it.
import type { Pair } from "../../graph/edits";
import { findLink, labelOf, linkCount, type Graph } from "../../graph/graph";
import { counted, shortened } from "../../graph/words";
import { buildModel } from "../../rank/model";
import { areLevel, leaders, LIMIT_ERROR } from "../../rank/order";
import type { Settings } from "../../rank/settings";
import { changedLinks, describeChanges, sameNodes, withToggled } from "./changes";
import { askedNode, notYet, type LiftQuestion, type Verdict } from "./question";
import { ranksAt, rightRanks } from "./ranksAt";

/** The search stops after ranking about this many nodes and links in all. */
const EFFORT = 60_000;
const BEAM = 40;

const rivalOf = (ranks: Float64Array, node: number): number | undefined =>
  leaders(ranks, 2).find((other) => other !== node);

/** `graph` and `settings` are as the question set them. */
export function markLift(graph: Graph, settings: Settings, question: LiftQuestion, edited: Graph): Verdict {
  if (!sameNodes(graph, edited)) return notYet("Only links may be added or removed: the pages must stay.");
  const changed = changedLinks(graph, edited);
  const changes = changed.length;
  if (changes > question.most)
    return notYet(`That changes ${counted(changes, "link")}, and ${question.most} is the most.`);

  const node = askedNode(graph, question.node);
  const [ranks] = rightRanks(buildModel(edited, settings), "end");
  const rival = rivalOf(ranks, node) ?? node;
  const [name, other] = [node, rival].map((each) => shortened(labelOf(graph, each), 30));
  const done = changes > 0 ? ` Your changes: ${describeChanges(graph, changed)}.` : "";
  if (rival !== node && areLevel(ranks[node], ranks[rival], LIMIT_ERROR))
    return notYet(`${name} is level with ${other}, and must be ahead.${done}`);
  if (ranks[node] < ranks[rival]) return notYet(`${other} is still ahead of ${name}.${done}`);
  return { right: true, reply: `${name} is first.` };
}

/** The fewest changes found that put the node first: a beam search, by its lead over its best rival. */
export function findLift(graph: Graph, settings: Settings, question: LiftQuestion): Pair[] | undefined {
  const node = askedNode(graph, question.node);
  const leadAfter = (pairs: Pair[]): number => {
    const ranks = ranksAt(buildModel(withToggled(graph, pairs), { ...settings, tol: 1e-9 }), "end");
    return ranks ? ranks[node] - (ranks[rivalOf(ranks, node) ?? -1] ?? 0) : -Infinity;
  };
  const tries = Math.ceil(EFFORT / question.most / (graph.ids.length + linkCount(graph)));
  const strong = leaders(rightRanks(buildModel(graph, settings), "end")[0], 30);
  const moves = [
    ...strong.map((source): Pair => [source, node]),
    ...strong.flatMap((source) =>
      strong.filter((target) => target !== node).map((target): Pair => [source, target]),
    ),
  ].filter(([source, target]) => source !== target || findLink(graph, source, target) >= 0);

  let beam: Pair[][] = [[]];
  for (let changes = 0; changes <= Math.min(question.most, moves.length); changes++) {
    const scored = beam.map((pairs) => ({ pairs, lead: leadAfter(pairs) })).sort((a, b) => b.lead - a.lead);
    if (scored[0].lead > 1e-7) return scored[0].pairs;
    beam = scored
      .slice(0, BEAM)
      .flatMap(({ pairs }) => moves.filter((move) => !pairs.includes(move)).map((move) => [...pairs, move]))
      .slice(0, tries);
  }
  return undefined;
}
