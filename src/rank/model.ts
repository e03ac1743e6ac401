// graph ──direction, loops──▶ links ──weights──▶ w(u→v) ──split──▶ shares M
import { badSetting, InputError } from "../graph/errors";
import type { Graph, Links } from "../graph/graph";
import { deleteDeadEnds, onTheRest, sharesUsed, type Deletion, type Weighed } from "./deletion";
import { followedLinks } from "./links";
import { evenVector, isZeroStart, mixVector } from "./mixVector";
import type { SettingKey, Settings } from "./settings";
import { findDeadEnds, type Shares } from "./shares";
import { SPLITS } from "./splits";
import { WEIGHTINGS } from "./weights";

export type { Shares };

/** All that a solver needs, as plain data that can pass to and from a worker. */
export interface Model {
  readonly nodeCount: number;
  readonly settings: Settings;
  /** After `direction` and `loops`, with their given weights. */
  readonly links: Links;
  /** w(u→v). It holds the derived links of motif weights, and keeps links of weight 0. */
  readonly weighted: Links;
  readonly shares: Shares;
  /** In node order. */
  readonly deadEnds: Int32Array;
  readonly teleport: Float64Array;
  readonly start: Float64Array;
  /**
   * Set where dangling=delete deletes a node. `shares` are then those that a step uses, and `deadEnds`,
   * `teleport` and `start` hold no deleted node.
   */
  readonly deletion?: Deletion;
}

const SHAPE_LINKS: SettingKey[] = ["direction", "loops"];
const SHAPE_WEIGHTS: SettingKey[] = [...SHAPE_LINKS, "weights", "motif", "alpha", "mix"];
const SHAPE_SHARES: SettingKey[] = [...SHAPE_WEIGHTS, "split"];

/** `previous` is a model of the same graph. Whatever the new settings leave unchanged is taken from it. */
export function buildModel(graph: Graph, settings: Settings, previous?: Model): Model {
  if (graph.ids.length === 0) throw new InputError("The graph is empty: it has no nodes to rank.");
  const reason = whyNot(settings);
  if (reason) throw badSetting(reason);

  const sameIn = (keys: SettingKey[]): Model | undefined =>
    keys.every((key) => previous?.settings[key] === settings[key]) ? previous : undefined;
  const links = sameIn(SHAPE_LINKS)?.links ?? followedLinks(graph, settings);
  const { weighted, shares, deadEnds, deletion } =
    (deletes(previous?.settings) === deletes(settings) ? sameIn(SHAPE_SHARES) : undefined) ??
    shareOut(links, settings, sameIn(SHAPE_WEIGHTS)?.weighted);
  const [teleport, start] = (["teleport", "start"] as const).map((key) => {
    if (deletion) return onTheRest(deletion, key, mixVector(graph, key, settings[key]));
    return (previous?.deletion ? undefined : sameIn([key])?.[key]) ?? mixVector(graph, key, settings[key]);
  });
  const nodeCount = graph.ids.length;
  return { nodeCount, settings, links, weighted, shares, deadEnds, teleport, start, deletion };
}

/** The same shares, jumps and start, run another way. `changes` must not hold a setting that shapes those. */
export const withSettings = (model: Model, changes: Partial<Settings>): Model => ({
  ...model,
  settings: { ...model.settings, ...changes },
});

const deletes = (settings?: Settings): boolean => settings?.dangling === "delete";

function weigh(links: Links, settings: Settings, known?: Links): Weighed {
  const weighted = known ?? WEIGHTINGS[settings.weights].weigh(links, settings);
  return { links, weighted, shares: SPLITS[settings.split].share(weighted, links) };
}

function shareOut(
  links: Links,
  settings: Settings,
  weighted?: Links,
): Pick<Model, "weighted" | "shares" | "deadEnds" | "deletion"> {
  const whole = weigh(links, settings, weighted);
  const deletion = deletes(settings) ? deleteDeadEnds(whole, (rest) => weigh(rest, settings)) : undefined;
  if (!deletion) return { ...whole, deadEnds: findDeadEnds(whole.shares) };
  const deadEnds = findDeadEnds(deletion.rest.shares).map((place) => deletion.kept[place]);
  return { ...whole, shares: sharesUsed(deletion), deadEnds, deletion };
}

/** Why these settings cannot run together, and what to change; undefined if they can. */
export function whyNot({ solver, split, dangling, start }: Settings): string | undefined {
  if (solver === "gauss-seidel" && dangling === "rescale") {
    return "Gauss–Seidel rescales nothing between sweeps, so it cannot run with dangling=rescale: choose another solver, or another rule for dead ends.";
  }
  if (solver !== "surfer") return undefined;
  if (split !== "proportional") {
    return `Random surfers need shares that are probabilities, which split=${split} does not give: choose split=proportional, or another solver.`;
  }
  if (dangling === "leak" || dangling === "rescale") {
    return `Random surfers cannot be lost, as rank is with dangling=${dangling}: choose teleport, uniform or keep for dead ends, or another solver.`;
  }
  if (dangling === "delete") {
    return "Random surfers never visit a deleted node, so they cannot run with dangling=delete: choose teleport, uniform or keep for dead ends, or another solver.";
  }
  if (isZeroStart(start)) {
    return "Random surfers must start somewhere, so they cannot run with start=zero: choose another start, or another solver.";
  }
  return undefined;
}

/** Where the dead ends' rank lands; undefined if there are none, or if they keep or lose it. */
export function deadEndLanding({ settings, deadEnds, teleport, nodeCount }: Model): Float64Array | undefined {
  if (deadEnds.length === 0) return undefined;
  // What is left after deleting has dead ends only where its links weigh nothing.
  if (settings.dangling === "teleport" || deletes(settings)) return teleport;
  if (settings.dangling !== "uniform") return undefined;
  return settings.teleport === "" ? teleport : evenVector(nodeCount);
}
