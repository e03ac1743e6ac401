// The usual sets of runs to compare, each made from the current settings.
import type { Graph } from "../../graph/graph";
import { ZERO_START } from "../../rank/nodeMix";
import { SETTINGS, type Settings } from "../../rank/settings";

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
    contrasts: ["equal", "popularity"],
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
  return [own, { ...own, [key]: contrasts.find((value) => !isAlike(value)) }];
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
