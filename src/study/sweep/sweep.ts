// Final rank, and the steps needed, against the damping factor.
import { withSettings, type Model } from "../../rank/model";
import { shownRanks } from "../../rank/resolve";
import { solve } from "../../rank/run";
import { applies, DEFAULTS, type Settings } from "../../rank/settings";
import type { Grouping } from "../groups/grouping";
import { sumByGroup } from "../groups/sums";
import { findCrossings, type Crossing } from "./crossings";
import { DampingSeries, hasSeries } from "./dampingSeries";

export type { Crossing };

export interface SweepPoint {
  readonly d: number;
  /** The limit of each chosen node, at the scale of the settings; null where the run diverges. */
  readonly ranks: readonly number[] | null;
  /** Null where the run diverges or needs over 5,000 steps, and between the coarse values on a large graph. */
  readonly steps: number | null;
}

export interface Sweep {
  readonly nodes: readonly number[];
  /** In order of d. A sweep that is still under way has only some of them. */
  readonly points: readonly SweepPoint[];
  readonly crossings: readonly Crossing[];
  /** What the steps are counted for: the run's own solver and tolerance, where it has them. */
  readonly counted: Pick<Settings, "solver" | "tol">;
}

export type OnSweep = (done: number, soFar: Sweep) => void;

export const LARGEST_D = 0.99;
const MOST_STEPS = 5000;
export const DAMPINGS = Array.from({ length: 100 }, (_, hundredths) => hundredths / 100);
const isCoarse = (d: number): boolean => d === LARGEST_D || Math.round(d * 100) % 10 === 0;
const COARSE_FIRST = [...DAMPINGS.filter(isCoarse), ...DAMPINGS.filter((d) => !isCoarse(d))];

/** Up to this many nodes and shares together, extra runs and extra digits cost nothing that is felt. */
const SMALL = 5000;

/** The ranks of some nodes, or of groups, at d = 0, 0.01 … 0.99, whatever the model's own d. */
export function sweepDamping(model: Model, swept: readonly number[] | Grouping, onProgress?: OnSweep): Sweep {
  const { settings } = model;
  const nodes = "groupOf" in swept ? [...swept.names.keys()] : swept;
  const pick = (ranks: Float64Array): number[] =>
    "groupOf" in swept ? [...sumByGroup(swept, ranks)] : nodes.map((node) => ranks[node]);
  const isSmall = model.nodeCount + model.shares.values.length <= SMALL;
  const counted = {
    solver: settings.solver === "gauss-seidel" ? settings.solver : "power",
    tol: (applies("tol", settings) && settings.tol) || DEFAULTS.tol,
  } as const;
  const seriesTol = Math.min(counted.tol, isSmall ? 1e-13 : DEFAULTS.tol);
  // A series follows only the chosen nodes, so it does not know the largest rank.
  const series =
    hasSeries(model) && settings.scale !== "max"
      ? new DampingSeries(model, pick, LARGEST_D, seriesTol)
      : undefined;
  const seriesCountsSteps = counted.solver === "power" && settings.start === settings.teleport;
  const factor = settings.scale === "n" ? model.nodeCount : 1;
  const points = new Map<number, SweepPoint>();
  const soFar = (): Sweep => ({
    nodes,
    counted,
    points: [...points.values()].sort((a, b) => a.d - b.d),
    crossings: [],
  });
  const report = (): void => onProgress?.(points.size / DAMPINGS.length, soFar());

  // More damping only adds to every term, so past one d that diverges, all do.
  let divergesFrom = Infinity;
  function limitAt(d: number): number[] | null {
    if (series?.reaches(d)) return nodes.map((_, place) => series.rankAt(place, d) * factor);
    if (d >= divergesFrom) return null;
    const { status, ranks } = solveLimit(withSettings(model, { d }), isSmall);
    if (status !== "diverged") return pick(shownRanks(settings, ranks));
    divergesFrom = d;
    return null;
  }

  function stepsAt(d: number): number | null {
    if (seriesCountsSteps && series?.reaches(d)) return series.stepsTo(counted.tol, d);
    if (!isSmall && !isCoarse(d)) return null;
    const { status, steps } = solve(withSettings(model, { d, ...counted, "max-steps": MOST_STEPS }));
    return status === "converged" ? steps : null;
  }

  function add(d: number): void {
    if (points.has(d)) return;
    const ranks = limitAt(d);
    points.set(d, { d, ranks, steps: ranks && stepsAt(d) });
  }

  function leadAt(a: number, b: number, d: number): number {
    if (series?.reaches(d)) return (series.rankAt(a, d) - series.rankAt(b, d)) * factor;
    const ranks = limitAt(d);
    return ranks ? ranks[a] - ranks[b] : 0;
  }

  for (const terms of series?.collect() ?? []) {
    if (isSmall || terms === 0 || terms % 25 !== 0) continue;
    for (const d of DAMPINGS) if (isCoarse(d) && series?.reaches(d)) add(d);
    report();
  }
  for (const d of COARSE_FIRST) {
    add(d);
    if (d === LARGEST_D || (!isSmall && !series?.reaches(d))) report();
  }
  const sweep = soFar();
  const canRefine = isSmall || series?.reaches(LARGEST_D);
  return { ...sweep, crossings: findCrossings(nodes, sweep.points, canRefine ? leadAt : undefined) };
}

/** Under `rescale` the algebraic solver solves many systems, so steps are quicker wherever they settle soon. */
function solveLimit(model: Model, isSmall: boolean): ReturnType<typeof solve> {
  if (model.settings.dangling === "rescale") {
    const run = solve(
      withSettings(model, { solver: "power", norm: "l1", tol: isSmall ? 1e-13 : 1e-10, "max-steps": 400 }),
    );
    if (run.status === "converged") return run;
  }
  return solve(withSettings(model, { solver: "algebraic" }));
}
