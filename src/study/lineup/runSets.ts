// The usual sets of runs to compare, each made from the current settings.
import { ZERO_START } from "../../rank/nodeMix";
import { SETTINGS, type Settings } from "../../rank/settings";

export interface RunSet {
  readonly label: string;
  readonly help: string;
  readonly runs: (current: Settings) => Settings[];
}

type ChoiceKey = "weights" | "dangling" | "solver";

const everyChoice = (key: ChoiceKey, base: Settings): Settings[] =>
  Object.keys(SETTINGS[key].choices).map((value) => ({ ...base, [key]: value }));

export const RUN_SETS = {
  damping: {
    label: "Damping factors",
    help: "d = 0.5, 0.7, 0.85 and 0.99.",
    runs: (current) => [0.5, 0.7, 0.85, 0.99].map((d) => ({ ...current, d })),
  },
  weights: {
    label: "Weighting schemes",
    help: "Every source of link weights.",
    runs: (current) => everyChoice("weights", current),
  },
  dangling: {
    label: "Dead-end rules",
    help: "Every rule for a dead end's rank, with a solver that can run them all.",
    runs: (current) =>
      everyChoice("dangling", { ...current, solver: current.solver === "algebraic" ? "algebraic" : "power" }),
  },
  solver: {
    label: "Solvers",
    help: "Every solver, on one problem. Dead ends hand their rank on, where a solver needs them to.",
    runs: everySolver,
  },
} as const satisfies Record<string, RunSet>;

export type RunSetName = keyof typeof RUN_SETS;

/** Surfers need shares that are probabilities, so under any other split they are left out. */
function everySolver(current: Settings): Settings[] {
  if (current.split !== "proportional") {
    const dangling = current.dangling === "rescale" ? "leak" : current.dangling;
    return everyChoice("solver", { ...current, dangling }).filter(({ solver }) => solver !== "surfer");
  }
  const losesRank = current.dangling === "leak" || current.dangling === "rescale";
  return everyChoice("solver", {
    ...current,
    dangling: losesRank ? "teleport" : current.dangling,
    start: current.start === ZERO_START ? "" : current.start,
  });
}
