// Makes up an exercise like a given one: a new graph on the same nodes, whose answer is tidy and takes some work.
import { setLink } from "../../graph/edits";
import { eachLink, findLink, type Graph } from "../../graph/graph";
import { simpleFraction } from "../../graph/notation";
import { buildModel } from "../../rank/model";
import { leaders } from "../../rank/order";
import type { Settings } from "../../rank/settings";
import { sum } from "../../rank/vectors";
import { findLift } from "../marking/lift";
import { askedNode, type Question } from "../marking/question";
import { rightRanks } from "../marking/ranksAt";

export interface Exercise {
  readonly graph: Graph;
  readonly question: Question;
}

const LARGEST_DENOMINATOR = 100;
const MOST_DRAWS = 300;
const APART = 0.005;

export function exerciseLike(pattern: Exercise, settings: Settings, random: () => number): Exercise {
  for (let draw = 0; draw < MOST_DRAWS; draw++) {
    const graph = graphLike(pattern.graph, random);
    const node = graph.ids[Math.floor(random() * graph.ids.length)];
    const question = "node" in pattern.question ? { ...pattern.question, node } : pattern.question;
    if (isWorthAsking({ graph, question }, settings)) return { graph, question };
  }
  return pattern;
}

function shuffled(nodes: readonly number[], random: () => number): number[] {
  const drawn = nodes.map((node) => ({ node, lot: random() }));
  return drawn.sort((a, b) => a.lot - b.lot).map(({ node }) => node);
}

/** As many dead ends as the pattern, and weights if it has any. Four nodes stand in a diamond, so the first and third are not linked. */
function graphLike(pattern: Graph, random: () => number): Graph {
  const nodes = [...pattern.ids.keys()];
  const givers = nodes.filter((node) => pattern.starts[node + 1] > pattern.starts[node]).length;
  const heaviest = Math.max(...pattern.weights);
  let graph: Graph = {
    ids: pattern.ids,
    starts: new Int32Array(nodes.length + 1),
    targets: new Int32Array(),
    weights: new Float64Array(),
  };
  for (const source of shuffled(nodes, random).slice(0, givers)) {
    const crosses = (target: number): boolean => nodes.length === 4 && source % 2 === 0 && target % 2 === 0;
    const open = nodes.filter((target) => target !== source && !crosses(target));
    const targets = shuffled(open, random).slice(0, 1 + Math.floor(random() * open.length));
    for (const target of targets) {
      const weight = targets.length > 1 ? 1 + Math.floor(random() * heaviest) : 1;
      graph = setLink(graph, { source, target, weight });
    }
  }
  return graph;
}

function isWorthAsking({ graph, question }: Exercise, settings: Settings): boolean {
  const links = [...eachLink(graph)];
  const linksInto = (node: number): number => links.filter(({ target }) => target === node).length;
  if (graph.ids.some((_, node) => linksInto(node) === 0) || links.length <= graph.ids.length) return false;

  // A matrix that is its own transpose would let that mistake pass.
  if (question.kind === "matrix")
    return links.some(({ source, target }) => findLink(graph, target, source) < 0);

  const model = buildModel(graph, settings);
  const step = question.kind === "lift" ? "end" : question.step;
  const [ranks, unsettled] = rightRanks(model, step);
  // At the end there is a second value only if the run converges.
  if (step === "end" && !unsettled) return false;
  const [first, second] = leaders(ranks, 2);
  if (question.kind === "leader") return ranks[first] - ranks[second] > APART;
  if (question.kind === "total") return sum(ranks) < 1 - APART;
  const node = askedNode(graph, question.node);
  if (question.kind === "lift")
    return ranks[first] - ranks[node] > APART && findLift(graph, settings, question) !== undefined;
  const isNew = model.start.every((rank) => Math.abs(rank - ranks[node]) > APART);
  return isNew && linksInto(node) > 1 && simpleFraction(ranks[node], LARGEST_DENOMINATOR) !== undefined;
}
