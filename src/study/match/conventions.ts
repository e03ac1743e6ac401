// The conventions that tools and books differ in. Each has a cost: how unusual it is, and so how late it is tried.
import { linkCount, type Graph } from "../../graph/graph";
import { writeNodeMix, ZERO_START } from "../../rank/nodeMix";
import { SETTINGS, type Settings } from "../../rank/settings";

export interface Convention {
  readonly settings: Partial<Settings>;
  readonly cost: number;
}

export const SCALE_COSTS = { "1": 0, n: 1 } as const;

/** Of having been stopped before the limit. */
export const STEP_COST = 2;

/** Beyond this, motif weights and two-step splits are too slow to try by the dozen. */
export const MOST_LINKS_FOR_DERIVED = 20_000;

type Costs<Key extends keyof Settings> = [value: Settings[Key], cost: number][];

/** The first cost given for a value is the one that counts. */
function axis<Key extends keyof Settings>(key: Key, costs: Costs<Key>): Convention[] {
  return costs
    .filter(([value], place) => costs.findIndex(([other]) => other === value) === place)
    .map(([value, cost]) => ({ settings: { [key]: value }, cost }));
}

/** Every choice of one from each axis, simplest first. */
function combine(...axes: Convention[][]): Convention[] {
  const joined = axes.reduce((all, next) =>
    all.flatMap((a) =>
      next.map((b) => ({ settings: { ...a.settings, ...b.settings }, cost: a.cost + b.cost })),
    ),
  );
  return joined.sort((a, b) => a.cost - b.cost);
}

/** The conventions that decide the shares. */
export function shareConventions(graph: Graph, { weights, motif, alpha, mix }: Settings): Convention[] {
  const derived = linkCount(graph) <= MOST_LINKS_FOR_DERIVED;
  const motifs = [
    ...(weights === "motif" ? [{ settings: { weights, motif, alpha, mix }, cost: 2 }] : []),
    ...(Object.keys(SETTINGS.motif.choices) as Settings["motif"][]).map((each) => ({
      settings: { weights: "motif", motif: each } as const,
      cost: 4,
    })),
  ];
  // prettier-ignore
  return combine(
    [...axis("weights", [["given", 0], ["equal", 1], ["popularity", 2], ["in-out", 3]]), ...(derived ? motifs : [])],
    [
      ...axis("split", [["proportional", 0], ["raw", 2], ["article", 2]]),
      ...(derived ? axis("split", [["two-step-table", 3], ["two-step", 4]]) : []),
    ],
    axis("direction", [["forward", 0], ["reverse", 2], ["both", 2]]),
    axis("loops", [["keep", 0], ["ignore", 1]]),
  );
}

/** The conventions that decide the run, once the shares are known. */
export function runConventions(graph: Graph, current: Settings): Convention[] {
  const firstNode = writeNodeMix([[graph.ids[0], 1]]);
  // prettier-ignore
  return combine(
    axis("d", [
      [0.85, 0], [current.d, 1], [1, 1], [0.8, 1], [0.9, 1], [0.5, 1],
      [0.7, 2], [0.75, 2], [0.6, 2], [0.95, 2], [0.99, 3], [0.15, 3],
    ]),
    axis("dangling", [["teleport", 0], ["leak", 1], ["uniform", 1], ["rescale", 2], ["keep", 2]]),
    axis("teleport", [["", 0], [current.teleport, 0]]),
    axis("solver", [["power", 0], ["gauss-seidel", 1]]),
    axis("start", [["", 0], [current.start, 1], [ZERO_START, 1], [firstNode, 2]]),
  );
}
