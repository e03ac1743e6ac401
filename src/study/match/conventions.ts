// The conventions that tools and books differ in. Each has a cost in bits: how unusual it is, and so how late it is tried.
import { hasSelfLinks, linkCount, type Graph } from "../../graph/graph";
import { simpleFraction } from "../../graph/notation";
import { degrees } from "../../rank/links";
import { writeNodeMix, ZERO_START } from "../../rank/nodeMix";
import { resolveSettings } from "../../rank/resolve";
import { DEFAULTS, SETTINGS, type SettingKey, type Settings } from "../../rank/settings";
import type { VariantName } from "../../rank/variants";
import { log2Factorial } from "./bits";

/** Beyond this, motif weights and splits along paths are too slow to try by the dozen. */
export const MOST_LINKS_FOR_DERIVED = 20_000;
/** Beyond this, no start and no jumps are tried node by node. */
const MOST_NODES_LISTED = 200;

/** Stands for a start on the nodes where jumps land. */
export const AS_JUMPS = "\0";

/** The other values of one setting, cheapest first. */
export interface ConventionAxis {
  readonly key: SettingKey;
  readonly values: readonly (readonly [value: string | number, cost: number])[];
}

/** A well-known bundle of settings, and the ways in which a source may depart from it. */
export interface Family {
  readonly settings: Settings;
  readonly cost: number;
  readonly axes: readonly ConventionAxis[];
}

// prettier-ignore
const USUAL_DAMPINGS = new Map([[0.85, 0], [1, 1], [0.8, 2], [0.9, 2], [0.5, 3], [0.7, 4], [0.75, 4], [0.95, 5], [0.6, 5], [0.99, 6], [0.15, 4], [0.2, 6], [0.1, 6]]);

/** The most that a round d costs. */
export const ROUND_COST = 9;

export const decimalsOf = (d: number): number => String(d).split(".")[1]?.length ?? 0;

/** 1 − d, without the noise of its last digits. */
export const opposite = (d: number): number => Number((1 - d).toFixed(12));

/** The fewer its digits, the less it costs. */
export function dampingCost(d: number): number {
  const usual = USUAL_DAMPINGS.get(d);
  if (usual !== undefined) return usual;
  if (simpleFraction(d, 3) ?? simpleFraction(20 * d, 1)) return 7;
  return simpleFraction(d, 7) ? ROUND_COST : Math.round(3 + 3.3 * decimalsOf(d));
}

export const jumpsOn = (graph: Graph, nodes: readonly number[]): string =>
  nodes.length === graph.ids.length ? "" : writeNodeMix(nodes.map((node) => [graph.ids[node], 1]));

/** Of naming these nodes among `count`. Examples favour the first. */
export function jumpsCost(nodes: readonly number[], count: number): number {
  const size = nodes.length;
  if (size === count) return 0;
  if (size === 1 && nodes[0] === 0) return 4;
  return Math.round(
    3 + Math.log2(size) + log2Factorial(count) - log2Factorial(size) - log2Factorial(count - size),
  );
}

/** Of giving each node a whole number up to the largest of `parts`. */
export const ratiosCost = (parts: readonly number[]): number =>
  Math.round(4 + parts.length * Math.log2(parts.reduce((a, b) => Math.max(a, b)) + 1));

/** Of having been stopped at this step, before the limit. */
export function stepCost(step: number): number {
  if (step === 0) return 6;
  return step <= 2 ? 4 : step % 10 === 0 ? 4 + Math.log2(step) / 2 : 3 + 1.4 * Math.log2(step);
}

/** Every set of up to this many nodes is tried, on a graph that has few such sets. */
function smallSets(count: number): number[][] {
  let sets: number[][] = [[]];
  const all: number[][] = [];
  for (let size = 1; size < count && sets.length * (count - size + 1) <= MOST_NODES_LISTED * size; size++) {
    sets = sets.flatMap((set) =>
      [...Array(count).keys()].slice((set.at(-1) ?? -1) + 1).map((node) => [...set, node]),
    );
    all.push(...sets);
  }
  return all;
}

/** The family with only those departures that go with a d of the source's own choosing. */
export const withAnyDamping = (family: Family): Family => ({
  ...family,
  axes: family.axes.filter(({ key }) => key === "d" || key === "solver" || key === "dangling"),
});

export function families(graph: Graph, current: Settings): Family[] {
  const count = graph.ids.length;
  const derived = linkCount(graph) <= MOST_LINKS_FOR_DERIVED;
  const sets = smallSets(count);
  const hasLoops = !derived || hasSelfLinks(graph);
  const hasWeights = current.direction === "both" || graph.weights.some((weight) => weight !== 1);
  const dampings = [...Array.from({ length: 100 }, (_, at) => (at + 1) / 100), 1 / 3, 2 / 3, 5 / 6, 6 / 7];
  const starts = sets.filter(({ length }) => length === 1).map(([node]) => jumpsOn(graph, [node]));

  // prettier-ignore
  const choices: Partial<Record<SettingKey, ConventionAxis["values"]>> = {
    weights: [["given", 2], ["equal", hasWeights ? 1 : 6], ["popularity", 7], ["in-out", 9]],
    split: [["proportional", 3], ["raw", 6], ["article", 7], ...(derived ? [["two-step", 10] as const] : [])],
    direction: [["forward", 4], ["reverse", 5], ["both", 4]],
    loops: hasLoops ? [["keep", 2], ["ignore", 2]] : [],
    dangling: [["teleport", 2], ["leak", 2], ["uniform", 2], ["rescale", 4], ["keep", 4], ["delete", 4]],
    solver: [["gauss-seidel", 2]],
    start: [[AS_JUMPS, 1], [ZERO_START, 2], ...starts.map((start, at) => [start, at ? 4 + Math.ceil(Math.log2(count)) : 3] as const)],
    d: [...dampings.map((d) => [d, dampingCost(d)] as const), [opposite(current.d), 4]],
    teleport: sets.map((set) => [jumpsOn(graph, set), jumpsCost(set, count)]),
    motif: Object.keys(SETTINGS.motif.choices).map((motif) => [motif, 2]),
    mix: Object.keys(SETTINGS.mix.choices).map((mix) => [mix, 3]),
  };
  const usual: SettingKey[] = [
    "weights",
    "split",
    "direction",
    "loops",
    "dangling",
    "solver",
    "start",
    "d",
    "teleport",
  ];

  function family(settings: Settings, cost: number, keys = usual): Family {
    const axes = keys.map((key) => {
      // What is on screen, or given as a flag, is likelier than it would otherwise be.
      const own = current[key] === DEFAULTS[key] || key === "solver" ? [] : [[current[key], 1] as const];
      const values = [...own, ...(choices[key] ?? [])].filter(([value]) => value !== settings[key]);
      return { key, values: values.sort((a, b) => a[1] - b[1]) };
    });
    return { settings, cost, axes };
  }
  const named = (variant: VariantName): Settings => resolveSettings({ variant });
  const ofHits: SettingKey[] = ["weights", "loops"];
  // Books start HITS from the hubs, so their first authorities are the counts of links in.
  const cited =
    count <= MOST_NODES_LISTED ? [...degrees(graph).into.entries()].filter(([, links]) => links > 0) : [];
  const fromHubs = writeNodeMix(cited.map(([node, links]) => [graph.ids[node], links]));
  const { tol, norm, "max-steps": maxSteps } = DEFAULTS;
  const onScreen = { ...current, tol, norm, "max-steps": maxSteps, scale: "1" } as const;

  return [
    family(DEFAULTS, 0),
    family({ ...onScreen, solver: current.solver === "gauss-seidel" ? current.solver : "power" }, 1, ["d"]),
    family(named("articlerank"), 5),
    family(named("popularity"), 5),
    family(named("xing-ghorbani"), 5),
    ...(derived
      ? [
          family(named("authority"), 4, ofHits),
          family(named("hub"), 4, ofHits),
          family({ ...named("authority"), start: fromHubs }, 5, ofHits),
          family(named("in-out"), 7),
          family(named("motif"), 9, ["motif", "mix", "d"]),
        ]
      : []),
  ];
}
