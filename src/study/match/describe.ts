// From the conventions that fitted to the settings and words that a person would use.
import { hasSelfLinks, type Graph } from "../../graph/graph";
import { listed, shortened } from "../../graph/words";
import { toDigits } from "../../rank/formatShare";
import { isZeroStart } from "../../rank/mixVector";
import type { Model } from "../../rank/model";
import { departures, resolveSettings, settingsBeyond } from "../../rank/resolve";
import { DEFAULTS, SETTINGS, type SettingKey, type Settings } from "../../rank/settings";
import { VARIANTS, type VariantName } from "../../rank/variants";
import { MISTAKES, type MistakeId } from "../mistakes/mistakes";
import type { Mistaken } from "./candidates";
import { isCustom, OTHER_WAYS } from "./customs";
import type { Scaling } from "./factors";
import type { Fit } from "./judge";

/** The values that a setting could have without any effect on this run. */
function interchangeable(
  graph: Graph,
  { settings, links, deadEnds }: Model,
): Partial<Record<SettingKey, string[]>> {
  const hasLoops = hasSelfLinks(graph);
  return {
    loops: hasLoops ? [] : ["keep", "ignore"],
    weights: links.weights.every((weight) => weight === 1) ? ["given", "equal"] : [],
    dangling:
      deadEnds.length === 0 && settings.dangling !== "rescale" ? ["teleport", "uniform", "keep", "leak"] : [],
  };
}

/** The same run, under the variant that leaves the least to add. */
export function underNearestVariant(graph: Graph, model: Model, scale: Settings["scale"]): Settings {
  const found = { ...model.settings, scale };
  const free = Object.entries(interchangeable(graph, model)) as [SettingKey, string[]][];
  const renamed = (Object.keys(VARIANTS) as VariantName[]).map((variant): Settings => {
    const pure = resolveSettings({ variant });
    const alike = free.filter(([key, values]) =>
      [found[key], pure[key]].every((value) => values.includes(String(value))),
    );
    return { ...found, ...Object.fromEntries(alike.map(([key]) => [key, pure[key]])), variant };
  });
  const distance = (settings: Settings): number =>
    departures(settings).length + (settings.d === resolveSettings({ variant: settings.variant }).d ? 0 : 1);
  return renamed.reduce((best, next) => (distance(next) < distance(best) ? next : best));
}

const PHRASES: { [Key in SettingKey]?: (value: Settings[Key]) => string } = {
  weights: (weights) => SETTINGS.weights.choices[weights].short.toLowerCase(),
  split: (split) =>
    ({
      proportional: "weights scaled to total 1",
      raw: "weights used as shares, unscaled",
      article: "ArticleRank's split",
      "co-citation": "co-citation as the shares",
      "two-step": "W·A as the shares",
      "two-step-table": "W·A by its column totals as the shares",
    })[split],
  dangling: (dangling) =>
    ({
      teleport: "dead ends handing on their rank",
      uniform: "dead ends spreading their rank evenly",
      keep: "dead ends keeping their rank",
      leak: "dead ends losing their rank",
      delete: "dead ends deleted and then filled in",
      rescale: "the ranks rescaled after each step",
    })[dangling],
  direction: (direction) =>
    ({ forward: "the links as drawn", reverse: "the links reversed", both: "the links followed both ways" })[
      direction
    ],
  loops: (loops) => (loops === "keep" ? "self-links counted" : "self-links ignored"),
  scale: (scale) =>
    ({
      "1": "values at scale 1",
      n: "values multiplied by the number of nodes",
      max: "the largest value made 1",
    })[scale],
  teleport: (teleport) => `jumps landing on ${shortened(teleport)}`,
  start: (start) => (isZeroStart(start) ? "a start from zero" : `a start on ${shortened(start)}`),
  solver: (solver) =>
    solver === "gauss-seidel" ? "nodes updated one at a time (Gauss–Seidel)" : "the algebraic solver",
  motif: (motif) => `motif ${motif}`,
  alpha: (alpha) => `α = ${alpha}`,
  mix: (mix) => `the ${mix} mix`,
};

/** Such as "Brin and Page (1998) at d = 0.85, with the links reversed." */
function describeRun(settings: Settings, step: number | "end"): string {
  const beyond = Object.entries(settingsBeyond(settings, DEFAULTS)) as [SettingKey, never][];
  const phrases = beyond.flatMap(([key, value]) => PHRASES[key]?.(value) ?? []);
  const parts = [
    `${VARIANTS[settings.variant].label} at d = ${Number(settings.d.toPrecision(6))}`,
    ...(phrases.length > 0 ? [`with ${listed(phrases)}`] : []),
    ...(step === "end" ? [] : [`stopped at step ${step}`]),
  ];
  return `${parts.join(", ")}.${isNeo4j(settings, step) ? " These are the defaults of Neo4j's Graph Data Science library." : ""}`;
}

const ORDERS = {
  natural: "The values are read in the natural order of the names.",
  node: "The values are read in the order in which the nodes first appear.",
  any: "The values are not in the order of the nodes: each is set beside the node that it fits.",
};

function describeFactor({ why }: Scaling, factor: number): string | undefined {
  if (Math.abs(factor - 1) < 1e-9) return undefined;
  const reason = {
    percent: ", as percentages",
    sources: ", the number of pages where jumps land",
    length: ", which gives the vector a length of 1",
    total: ", which gives them a total of 1",
    damped: "",
    fitted: "",
  }[why ?? "fitted"];
  return `The values are its ranks times ${Number(factor.toPrecision(6))}${reason}.`;
}

/** A limit grows in proportion to its jump term, so a wrong term shows only as a factor. */
function describeJump({ model, step, scaling, factor, mistake, isOddDamping }: Fit): string | undefined {
  const { d, teleport, dangling } = model.settings;
  const isLinear =
    step === undefined && d < 1 && teleport === "" && dangling !== "rescale" && !model.deletion;
  if (!scaling.isArbitrary || !isLinear || mistake || isOddDamping) return undefined;
  const jump = (1 - d) / model.nodeCount;
  return `You get such a factor if they are scaled afterwards, or if each page's jump is ${toDigits(factor * jump, 3)} in place of (1 − d)/N = ${toDigits(jump, 3)}.`;
}

function describeMistake({ id, isRescaled }: Mistaken): string {
  const { cause, rule } = OTHER_WAYS[id];
  return `You get these values if ${cause}${isRescaled ? ", and each step is rescaled to total 1" : ""}. ${rule}`;
}

/** The mistake, the run, what may lie behind its settings, and then how the values were read. */
export function describeFit(
  settings: Settings,
  fit: Fit,
  factor: number,
  causes: readonly MistakeId[],
): string {
  const { step, scaling, reading, isCut, mistake, isOddDamping } = fit;
  const run = describeRun(settings, step ?? "end");
  const sentences = [
    mistake && describeMistake(mistake),
    mistake
      ? mistake.id !== "counted" &&
        `${isCustom(mistake.id) ? "The nearest settings" : "What was meant"}: ${run}`
      : `${isOddDamping ? "They behave like " : ""}${run}`,
    describeFactor(scaling, factor),
    describeJump(fit),
    causes.length > 0 &&
      `If that was not meant, it may be that ${causes.map((id) => MISTAKES[id].cause).join("; and that ")}.`,
    isCut && "Their last digits were cut off, not rounded.",
    reading.order && ORDERS[reading.order],
  ];
  return sentences.filter(Boolean).join(" ");
}

function isNeo4j(settings: Settings, step: number | "end"): boolean {
  const { d, dangling, scale, start, solver, weights, split, direction, teleport } = settings;
  const sameRun = d === 0.85 && step === 20 && isZeroStart(start) && solver === "power" && teleport === "";
  const plain = ["given", "equal"].includes(weights) && ["proportional", "article"].includes(split);
  return sameRun && plain && dangling === "leak" && scale === "n" && direction === "forward";
}
