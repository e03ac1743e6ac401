// What each usual mistake would give for a question, so that a wrong number can be told what went wrong.
import type { Graph } from "../../graph/graph";
import { withSettings, type Model } from "../../rank/model";
import { shownRanks } from "../../rank/resolve";
import type { Settings } from "../../rank/settings";
import { MISTAKE_IDS, MISTAKES, replyTo } from "../mistakes/mistakes";
import type { StepQuestion, When } from "./question";
import { ranksAt } from "./ranksAt";

export interface Slip {
  readonly reply: string;
  /** What a student who made it would get, at the scale shown. */
  readonly ranks: Float64Array;
  /** Two digits would too often agree with it by chance. */
  readonly isRare: boolean;
}

/** Of a long run, only the steps nearest the start and the one asked for are mistaken for it. */
const STEPS_TRIED = 4;
const RARE_FROM_COST = 4;

const SCALES: Record<Settings["scale"], string> = {
  "1": "start with a total of 1",
  n: "start with a total of N, the number of pages",
  max: "are scaled so that the largest is 1",
};

function wrongStep(step: When): string {
  const which = step === "end" ? "at the end" : step === 0 ? "at the start" : `after step ${step}`;
  return `That is the wrong step: it is the value ${which}.`;
}

function otherSteps(when: When): When[] {
  const early = Array.from({ length: STEPS_TRIED }, (_, step) => step);
  const all: When[] = when === "end" ? early : [Math.max(0, when - 1), when + 1, ...early, "end"];
  return [...new Set(all)].filter((step) => step !== when);
}

/** The likeliest first. A wrong rule is tried on every step, and on the last step alone. */
export function* slipsOf(
  graph: Graph,
  model: Model,
  { kind, step: when }: StepQuestion,
  right: Float64Array,
): Generator<Slip> {
  function* slip(reply: string, ranks?: Float64Array, isRare = false): Generator<Slip> {
    if (ranks) yield { reply, ranks: shownRanks(model.settings, ranks), isRare };
  }
  const before = when !== "end" && when > 0 ? ranksAt(model, when - 1) : undefined;
  // This one is on the screen. But whoever says that a total stays as it was has overlooked a loss.
  if (kind === "rank")
    yield* when === "end" ? slip(wrongStep(0), ranksAt(model, 0)) : slip(wrongStep(when - 1), before);
  // The algebraic solver refuses some wrong rules, where steps would simply run.
  const stepping = model.settings.solver === "gauss-seidel" ? "gauss-seidel" : "power";
  const base: Model = withSettings(model, { solver: stepping });
  function* mistakes(areRare: boolean): Generator<Slip> {
    for (const id of when === 0 ? [] : MISTAKE_IDS) {
      if (MISTAKES[id].cost >= RARE_FROM_COST !== areRare) continue;
      for (const { model: wrong, amend } of MISTAKES[id].ways(base, graph)) {
        yield* slip(replyTo(id), ranksAt(wrong, when, amend), areRare);
        if (before) yield* slip(replyTo(id), ranksAt({ ...wrong, start: before }, 1, amend), areRare);
      }
    }
  }
  yield* mistakes(false);
  for (const step of otherSteps(when)) yield* slip(wrongStep(step), ranksAt(base, step));
  const { scale } = model.settings;
  yield {
    reply: `That is on the other scale${scale === "1" ? ", as if each page had started with 1" : ""}. Here the ranks ${SCALES[scale]}.`,
    ranks: scale === "1" ? right.map((rank) => rank * model.nodeCount) : right,
    isRare: false,
  };
  yield* mistakes(true);
}
