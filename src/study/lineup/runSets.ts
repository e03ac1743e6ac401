// The usual sets of runs to compare, each made from the current settings.
import { linkCount, type Graph } from "../../graph/graph";
import { buildModel, whyNot } from "../../rank/model";
import { ZERO_START } from "../../rank/nodeMix";
import { solve } from "../../rank/run";
import { SETTINGS, type Settings } from "../../rank/settings";
import { DISTANCES, divide, sum } from "../../rank/vectors";

export interface RunSet {
  readonly label: string;
  /** The setting in which its runs differ. */
  readonly key: "d" | ChoiceKey;
  readonly runs: (current: Settings) => Settings[];
  /** The values that make the most telling pair with another, best first. */
  readonly contrasts: readonly (string | number)[];
}

type ChoiceKey = "weights" | "dangling" | "solver";

const everyChoice = (key: ChoiceKey, base: Settings): Settings[] =>
  Object.keys(SETTINGS[key].choices).map((value) => ({ ...base, [key]: value }));

export const RUN_SETS = {
  damping: {
    label: "Damping factors",
    key: "d",
    runs: (current) => [0.5, 0.7, 0.85, 0.99].map((d) => ({ ...current, d })),
    contrasts: [0.3, 0.85],
  },
  weights: {
    label: "Weighting schemes",
    key: "weights",
    runs: (current) => everyChoice("weights", current),
    contrasts: ["equal", "popularity", "in-out", "motif", "given"],
  },
  dangling: {
    label: "Dead-end rules",
    key: "dangling",
    // With a solver that can run them all.
    runs: (current) =>
      everyChoice("dangling", { ...current, solver: current.solver === "algebraic" ? "algebraic" : "power" }),
    contrasts: ["teleport", "leak"],
  },
  solver: { label: "Solvers", key: "solver", runs: everySolver, contrasts: ["power", "gauss-seidel"] },
} as const satisfies Record<string, RunSet>;

/** The run of the set that is most like the current one, and one to set against it. */
export function pairOf(
  { key, runs, contrasts }: RunSet,
  current: Settings,
  graph: Graph,
): [Settings, Settings] {
  const own = runs(current).find((run) => run[key] === current[key]) ?? current;
  const isUnweighted = (value: unknown): boolean =>
    value === "equal" || (value === "given" && graph.weights.every((weight) => weight === 1));
  // Every d is at least this far from one of the two contrasts.
  const isAlike = (value: string | number): boolean =>
    typeof value === "number"
      ? Math.abs(value - own.d) < 0.27
      : value === own[key] || (isUnweighted(value) && isUnweighted(own[key]));
  const others = contrasts.filter((value) => !isAlike(value)).map((value) => ({ ...own, [key]: value }));
  return [own, key === "weights" && linkCount(graph) <= MOST_TRIED ? unlike(own, others, graph) : others[0]];
}

/** Up to this many links, ranking a graph a few times is too quick to notice. */
const MOST_TRIED = 3000;
/** Two pictures look alike unless about this part of the rank lies elsewhere. */
const VISIBLE_PART = 0.03;

function partsUnder(settings: Settings, graph: Graph): Float64Array | undefined {
  const tried: Settings = { ...settings, solver: "power", "max-steps": 200 };
  if (whyNot(tried)) return undefined;
  try {
    const { ranks, status } = solve(buildModel(graph, tried));
    return status === "diverged" ? undefined : divide(ranks.slice(), sum(ranks) || 1);
  } catch {
    // The run itself will say why this graph refuses these settings.
    return undefined;
  }
}

/** The first of the others whose ranks can be seen to differ from one's own, or else the one that differs most. */
function unlike(own: Settings, others: readonly Settings[], graph: Graph): Settings {
  const ours = partsUnder(own, graph);
  let [best, most] = [others[0], 0];
  for (const other of others) {
    const theirs = partsUnder(other, graph);
    const moved = ours && theirs ? DISTANCES.l1(ours, theirs) / 2 : 0;
    if (moved >= VISIBLE_PART) return other;
    if (moved > most + 1e-6) [best, most] = [other, moved];
  }
  return best;
}

/** Surfers need shares that are probabilities, so under any other split they are left out. */
function everySolver(current: Settings): Settings[] {
  if (current.split !== "proportional") {
    const dangling = current.dangling === "rescale" ? "leak" : current.dangling;
    return everyChoice("solver", { ...current, dangling }).filter(({ solver }) => solver !== "surfer");
  }
  const losesRank = ["leak", "rescale", "delete"].includes(current.dangling);
  return everyChoice("solver", {
    ...current,
    dangling: losesRank ? "teleport" : current.dangling,
    start: current.start === ZERO_START ? "" : current.start,
  });
}
