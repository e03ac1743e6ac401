// The usual mistakes in working out PageRank. Marking and matching both run them, and so name only what they have seen.
import { hasSelfLinks, type Graph } from "../../graph/graph";
import { degrees, weighsAllAs } from "../../rank/links";
import { buildModel, whyNot, withSettings, type Model } from "../../rank/model";
import type { Settings } from "../../rank/settings";
import { sharesBySource } from "../../rank/shares";
import { addScaled, divide, dot, fraction, normalise } from "../../rank/vectors";
import type { WrongRule } from "./wrongRule";

export interface Mistake {
  /** Follows "You get that if". */
  readonly cause: string;
  /** The right rule, without its result. */
  readonly rule: string;
  /** In bits: about one wrong answer in 2ᶜ has this cause. */
  readonly cost: number;
  /** The ways of making it where `model` was meant; none where it cannot happen. */
  readonly ways: (model: Model, graph: Graph) => WrongRule[];
}

function changed(model: Model, graph: Graph, changes: Partial<Settings>): WrongRule[] {
  const settings = { ...model.settings, ...changes };
  return whyNot(settings) ? [] : [{ model: buildModel(graph, settings, model), isSettings: true }];
}

/** Whether a step is one sum for all nodes at once, which can be amended after it is made. */
const isPlainStep = ({ settings, deletion }: Model): boolean =>
  settings.solver === "power" && settings.dangling !== "rescale" && !deletion;

const hasJumps = ({ settings: { d } }: Model): boolean => d < 1;

/** The part `followed` of the rank follows links, and `jumped` times the jumps is added. */
function weighed(model: Model, followed: number, jumped: number): WrongRule[] {
  if (!hasJumps(model) || !isPlainStep(model)) return [];
  const amend = (ranks: Float64Array): unknown =>
    addScaled(divide(ranks, 1 / followed), jumped, model.teleport);
  return [{ model: withSettings(model, { d: 1 }), amend }];
}

/** Each link carries its page's rank over a count of links that is not the page's own links out. */
function dividedBy(model: Model, count: (source: number, target: number) => number): WrongRule[] {
  const { shares, weighted, settings, deletion } = model;
  if (settings.split !== "proportional" || !weighsAllAs(1, weighted) || deletion) return [];
  const values = shares.values.slice();
  for (let target = 0; target < model.nodeCount; target++) {
    for (let entry = shares.starts[target]; entry < shares.starts[target + 1]; entry++)
      values[entry] = fraction(1, count(shares.sources[entry], target));
  }
  return [{ model: { ...model, shares: { ...shares, values } } }];
}

/** The likeliest first. */
const TABLE = {
  "dead-ends": {
    cause: "a dead end is forgotten",
    rule: "A page with no links out still holds rank: where does it go?",
    cost: 2,
    ways: (model, graph) =>
      model.deadEnds.length > 0 || model.deletion
        ? changed(model, graph, { dangling: model.settings.dangling === "leak" ? "teleport" : "leak" })
        : [],
  },
  "no-jump": {
    cause: "the jump is left out",
    rule: "A part d of the rank follows links, and the rest jumps.",
    cost: 2,
    ways: (model, graph) =>
      hasJumps(model)
        ? [
            ...weighed(model, model.settings.d, 0),
            { model: { ...model, teleport: model.teleport.map(() => 0) } },
            ...changed(model, graph, { d: 1 }),
          ]
        : [],
  },
  undivided: {
    cause: "the rank is not divided among the links",
    rule: "Each link carries only its share of what its page holds.",
    cost: 3,
    ways: (model, graph) =>
      model.settings.split === "proportional" ? changed(model, graph, { split: "raw" }) : [],
  },
  "no-weights": {
    cause: "the weights are left out",
    rule: "A page splits its rank in proportion to them.",
    cost: 3,
    ways: (model, graph) =>
      weighsAllAs(1, model.weighted) ? [] : changed(model, graph, { weights: "equal" }),
  },
  transposed: {
    cause: "the matrix is transposed, so that the links are read backwards",
    rule: "Check which page gives and which receives.",
    cost: 3,
    ways(model, graph) {
      const { direction } = model.settings;
      if (direction === "both") return [];
      const reversed = changed(model, graph, { direction: direction === "reverse" ? "forward" : "reverse" });
      return [...reversed, ...transposedShares(model)];
    },
  },
  swapped: {
    cause: "d and 1 − d are swapped",
    rule: "The part d follows links, and 1 − d jumps.",
    cost: 3,
    ways: (model, graph) =>
      hasJumps(model) && model.settings.d !== 0.5 ? changed(model, graph, { d: 1 - model.settings.d }) : [],
  },
  "too-early": {
    cause: "new values are used too early",
    rule: "Every page works from the ranks of the step before.",
    cost: 3,
    ways: (model, graph) =>
      model.settings.solver === "power" ? changed(model, graph, { solver: "gauss-seidel" }) : [],
  },
  "too-late": {
    cause: "only old values are used",
    rule: "Gauss–Seidel takes each new value at once.",
    cost: 3,
    ways: (model, graph) =>
      model.settings.solver === "gauss-seidel" ? changed(model, graph, { solver: "power" }) : [],
  },
  "no-self-links": {
    cause: "self-links are dropped",
    rule: "A link from a page to itself carries a share like any other.",
    cost: 3,
    ways: (model, graph) => (hasSelfLinks(model.links) ? changed(model, graph, { loops: "ignore" }) : []),
  },
  "whole-jump": {
    cause: "the jump is not divided by N",
    rule: "The 1 − d that jumps is shared among all N pages.",
    cost: 3,
    ways(model) {
      const { d, scale, teleport } = model.settings;
      return scale === "1" && teleport === "" ? weighed(model, d, (1 - d) * model.nodeCount) : [];
    },
  },
  undamped: {
    cause: "what the links bring is not multiplied by d",
    rule: "Only the part d of a page's rank follows its links.",
    cost: 4,
    ways: (model) => weighed(model, 1, 1 - model.settings.d),
  },
  "damped-jump": {
    cause: "the jump is multiplied by d",
    rule: "Only what the links bring is multiplied by d, and the jump by 1 − d.",
    cost: 4,
    ways(model) {
      const { d } = model.settings;
      return [...weighed(model, d, d * (1 - d)), ...(d === 0.5 ? [] : weighed(model, d, d))];
    },
  },
  "start-at-one": {
    cause: "every page starts with 1, while the jump is divided by N",
    rule: "A jump of (1 − d)/N goes with a start of 1/N.",
    cost: 4,
    ways(model) {
      const { scale, start } = model.settings;
      const canHappen = scale === "1" && start === "" && hasJumps(model) && isPlainStep(model);
      return canHappen ? [{ model: { ...model, start: model.start.map(() => 1) } }] : [];
    },
  },
  "by-links-in": {
    cause: "rank is divided by the sender's links in",
    rule: "A page divides its rank by its own links out.",
    cost: 5,
    ways(model) {
      const { into } = degrees(model.links);
      return [0, 1]
        .slice(0, into.includes(0) ? 2 : 1)
        .flatMap((least) => dividedBy(model, (source) => Math.max(least, into[source])));
    },
  },
  "by-receiver": {
    cause: "rank is divided by the receiver's links out",
    rule: "It is the sender that divides its rank, by its own links out.",
    cost: 5,
    ways(model) {
      const { outOf } = degrees(model.links);
      return [0, 1]
        .slice(0, outOf.includes(0) ? 2 : 1)
        .flatMap((least) => dividedBy(model, (_, target) => Math.max(least, outOf[target])));
    },
  },
  "unit-length": {
    cause: "the ranks are scaled to length 1 (L2), in place of total 1",
    rule: "It is the ranks that add up to 1, and not their squares.",
    cost: 5,
    ways(model) {
      if (!isPlainStep(model) || model.settings.scale !== "1") return [];
      const { d } = model.settings;
      const toLength = (ranks: Float64Array): unknown => divide(ranks, Math.sqrt(dot(ranks, ranks)));
      // With the jumps inside G, they grow with the vector.
      const ofG = (ranks: Float64Array, total: number): unknown =>
        toLength(addScaled(ranks, (1 - d) * (total - 1), model.teleport));
      return [{ model, amend: ofG }, ...(hasJumps(model) ? [{ model, amend: toLength }] : [])];
    },
  },
  counted: {
    cause: "links are counted (in-degree), not ranked",
    rule: "A link is worth its share of what its page holds, so links are not all worth the same.",
    cost: 5,
    ways(model) {
      if (!isPlainStep(model)) return [];
      const counts = normalise(Float64Array.from(degrees(model.links).into));
      return [{ model, amend: (ranks) => ranks.set(counts) }];
    },
  },
} satisfies Record<string, Mistake>;

export type MistakeId = keyof typeof TABLE;

export const MISTAKES: Record<MistakeId, Mistake> = TABLE;

export const MISTAKE_IDS = Object.keys(MISTAKES) as MistakeId[];

/** The finished matrix is turned over, so each page takes the mean of the pages that it links to. */
function transposedShares(model: Model): WrongRule[] {
  if (model.deletion) return [];
  const { starts, targets, weights } = sharesBySource(model.shares);
  const settings = { ...model.settings, dangling: "leak" } as const;
  const isH = model.deadEnds.length === 0 || model.settings.dangling === "leak";
  return isH
    ? [{ model: { ...model, settings, shares: { starts, sources: targets, values: weights } } }]
    : [];
}

/** To a student who has just given the value that it leads to. */
export const replyTo = (id: MistakeId): string =>
  `You get that if ${MISTAKES[id].cause}. ${MISTAKES[id].rule}`;
