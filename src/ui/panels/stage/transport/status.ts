// The state of a run in plain words. At the last step it starts with "Converged", "Stopped" or "Diverged".
import { counted, formatCount, listed } from "../../../../graph/words";
import { nameOf } from "../../../../picture/names";
import { formatRank, formatRoughly } from "../../../../picture/numbers";
import type { Ending } from "../../../../rank/run";
import { lastStepOf, nearestStep, type Run } from "../../../../study/history/run";

export interface Status {
  readonly tone: "plain" | "good" | "warn" | "bad";
  readonly lead: string;
  readonly rest?: string;
  /** The lead is the step, which those who can see have in the heading. */
  readonly midway?: boolean;
}

export function statusOf(run: Run, step: number): Status {
  const { graph, problem, ending } = run;
  if (graph.ids.length === 0) return { tone: "plain", lead: "Nothing to rank yet." };
  if (problem) return { tone: "bad", lead: "Cannot run.", rest: problem };
  if (!ending)
    return {
      tone: "plain",
      lead: "Ranking…",
      rest: run.steps.length > 0 ? `${counted(lastStepOf(run), "step")} so far.` : undefined,
    };
  if (step >= lastStepOf(run)) return ENDINGS[ending.status](run, ending);

  const rest =
    step === 0
      ? startOf(run)
      : run.settings.solver === "surfer"
        ? "each page's rank is its share of all the visits so far."
        : `the ranks changed by ${formatRoughly(nearestStep(run, step)?.change ?? 0)}${measureOf(run.settings)}.`;
  return { tone: "plain", lead: `Step ${formatCount(step)}:`, rest, midway: true };
}

const MEASURES = { l1: " in all", l2: " in Euclidean length", max: " at most" };

/** The change is that of the ranks as computed, which `scale` may show larger. */
function measureOf({ norm, scale }: Run["settings"]): string {
  if (norm === "l1" && scale === "n") return " on average";
  return `${MEASURES[norm]}${scale === "1" ? "" : ", before scaling"}`;
}

function startOf({ settings }: Run): string {
  if (settings.solver === "surfer") return "no surfer has moved yet.";
  if (settings.start === "zero") return "every page starts with nothing.";
  return settings.start === ""
    ? "every page starts with the same rank."
    : "all the rank starts on the chosen pages.";
}

const ENDINGS: Record<Ending["status"], (run: Run, ending: Ending) => Status> = {
  converged(run, { direct, steps }) {
    if (direct)
      return { tone: "good", lead: "Converged:", rest: "solved directly, so there are no steps to show." };
    const rest = aboutTotal(run) ?? `The change fell below ${formatRoughly(run.settings.tol)}.`;
    return { tone: "good", lead: `Converged after ${counted(steps, "step")}.`, rest };
  },
  stopped: (run, ending) => ({
    tone: "warn",
    lead: `Stopped after ${counted(ending.steps, "step")}:`,
    rest: whyStopped(run, ending),
  }),
  diverged: (_, { direct, steps }) => ({
    tone: "bad",
    lead: direct ? "Diverged (solved directly):" : `Diverged after ${counted(steps, "step")}:`,
    rest: "pages pass on more than they have, so rank grows without limit. Lower d, or split in proportion.",
  }),
};

function aboutTotal({ settings, steps }: Run): string | undefined {
  const total = steps.at(-1)?.total ?? 1;
  if (settings.solver === "gauss-seidel" && settings.d === 1)
    return "At d = 1, Gauss–Seidel's total depends on the order of the nodes.";
  if (total === 0) return "All the rank has drained away.";
  if (total < 1e-3) return `Nearly all the rank has drained away: ${formatRank(total)} is left.`;
  return undefined;
}

function whyStopped(run: Run, { period, cycling = [] }: Ending): string {
  const { settings, graph, steps } = run;
  if (settings.solver === "surfer")
    return "the surfers' visits are an estimate, which more steps or surfers improve.";
  if (period !== undefined) {
    const names = listed(
      cycling.map((node) => nameOf(graph, node)),
      "and",
      4,
    );
    const motion = period === 2 && cycling.length === 2 ? `swaps between ${names}` : `goes round ${names}`;
    return `rank ${motion} for ever, with period ${period}.${settings.d === 1 ? " With jumps, at d below 1, it would settle." : ""}`;
  }
  const change = `the last change was ${formatRoughly(steps.at(-1)?.change ?? 0)}.`;
  const advice =
    settings.tol === 0
      ? "A tolerance of 0 runs every step."
      : "Allow more steps, under More settings, to go on.";
  return `${change} ${aboutTotal(run) ?? advice}`;
}
