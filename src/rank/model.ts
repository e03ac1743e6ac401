// graph ──direction, loops──▶ links ──weights──▶ w(u→v) ──split──▶ shares M
import { InputError } from "../graph/errors";
import type { Graph, Links } from "../graph/graph";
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
}

const SHAPE_LINKS: SettingKey[] = ["direction", "loops"];
const SHAPE_WEIGHTS: SettingKey[] = [...SHAPE_LINKS, "weights", "motif", "alpha", "mix"];
const SHAPE_SHARES: SettingKey[] = [...SHAPE_WEIGHTS, "split"];

/** `previous` is a model of the same graph. Whatever the new settings leave unchanged is taken from it. */
export function buildModel(graph: Graph, settings: Settings, previous?: Model): Model {
  if (graph.ids.length === 0) throw new InputError("The graph is empty: it has no nodes to rank.");
  const reason = whyNot(settings);
  if (reason) throw new InputError(reason);

  const sameIn = (keys: SettingKey[]): Model | undefined =>
    keys.every((key) => previous?.settings[key] === settings[key]) ? previous : undefined;
  const teleport = sameIn(["teleport"])?.teleport ?? mixVector(graph, "teleport", settings.teleport);
  const start = sameIn(["start"])?.start ?? mixVector(graph, "start", settings.start);
  const links = sameIn(SHAPE_LINKS)?.links ?? followedLinks(graph, settings);
  const weighted = sameIn(SHAPE_WEIGHTS)?.weighted ?? WEIGHTINGS[settings.weights].weigh(links, settings);
  const shares = sameIn(SHAPE_SHARES)?.shares ?? SPLITS[settings.split].share(weighted, links);
  const deadEnds = sameIn(SHAPE_SHARES)?.deadEnds ?? findDeadEnds(shares);
  return { nodeCount: graph.ids.length, settings, links, weighted, shares, deadEnds, teleport, start };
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
  if (isZeroStart(start)) {
    return "Random surfers must start somewhere, so they cannot run with start=zero: choose another start, or another solver.";
  }
  return undefined;
}

/** Where the dead ends' rank lands; undefined if there are none, or if they keep or lose it. */
export function deadEndLanding({ settings, deadEnds, teleport, nodeCount }: Model): Float64Array | undefined {
  if (deadEnds.length === 0) return undefined;
  if (settings.dangling === "teleport") return teleport;
  if (settings.dangling !== "uniform") return undefined;
  return settings.teleport === "" ? teleport : evenVector(nodeCount);
}
