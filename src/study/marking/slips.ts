// The usual slips, each worked out by running it, so that a wrong number can be told what went wrong.
import type { Graph } from "../../graph/graph";
import { buildModel, whyNot, type Model } from "../../rank/model";
import { shownRanks } from "../../rank/resolve";
import type { Settings } from "../../rank/settings";
import type { When } from "./question";
import { ranksAt } from "./ranksAt";

export interface Slip {
  readonly reply: string;
  /** What a student who made it would get, at the scale shown. */
  readonly ranks: Float64Array;
}

/** Of a long run, only the steps nearest the start and the one asked for are mistaken for it. */
const STEPS_TRIED = 4;

const SCALES: Record<Settings["scale"], string> = {
  "1": "start with a total of 1",
  n: "start with a total of N, the number of pages",
  max: "are scaled so that the largest is 1",
};

function wrongRules(graph: Graph, model: Model): [reply: string, wrong: Model | undefined][] {
  const { d, direction, solver, dangling } = model.settings;
  const changed = (changes: Partial<Settings>): Model | undefined => {
    const settings = { ...model.settings, ...changes };
    return whyNot(settings) ? undefined : buildModel(graph, settings, model);
  };
  const noJump = "You get that if the jump is left out.";
  return [
    [
      "You get that if a dead end is forgotten. A page with no links out still holds rank: where does it go?",
      changed({ dangling: dangling === "leak" ? "teleport" : "leak" }),
    ],
    [
      `${noJump} That is what arrives along links. What comes from the pool?`,
      { ...model, teleport: model.teleport.map(() => 0) },
    ],
    [`${noJump} Only a part d of the rank follows links, and the rest jumps.`, changed({ d: 1 })],
    [
      "You get that if the rank is not divided among the links. Each link carries only its share of what its page holds.",
      changed({ split: "raw" }),
    ],
    [
      "You get that if the weights are left out. A page splits its rank in proportion to them.",
      changed({ weights: "equal" }),
    ],
    [
      "You get that if the links are read backwards. Rank flows the way that the arrows point.",
      changed({ direction: direction === "reverse" ? "forward" : "reverse" }),
    ],
    [
      "You get that if d and 1 − d are swapped. The part d follows links, and 1 − d jumps.",
      d < 1 ? changed({ d: 1 - d }) : undefined,
    ],
    solver === "gauss-seidel"
      ? [
          "You get that if only old values are used. Gauss–Seidel takes each new value at once.",
          changed({ solver: "power" }),
        ]
      : [
          "You get that if new values are used too early. Every page works from the ranks of the step before.",
          changed({ solver: "gauss-seidel" }),
        ],
  ];
}

function wrongStep(step: When): string {
  const which = step === "end" ? "at the end" : step === 0 ? "at the start" : `after step ${step}`;
  return `That is the wrong step: it is the value ${which}.`;
}

function otherSteps(when: When): When[] {
  const early = Array.from({ length: STEPS_TRIED }, (_, step) => step);
  const all: When[] = when === "end" ? early : [when + 1, ...early, "end"];
  return [...new Set(all)].filter((step) => step !== when);
}

/** The likeliest first. A wrong rule is tried on every step, and on the last step alone. */
export function* slipsOf(graph: Graph, model: Model, when: When, right: Float64Array): Generator<Slip> {
  function* slip(reply: string, ranks?: Float64Array): Generator<Slip> {
    if (ranks) yield { reply, ranks: shownRanks(model.settings, ranks) };
  }
  const before = when !== "end" && when > 0 ? ranksAt(model, when - 1) : undefined;
  // This one is on the screen.
  yield* slip(wrongStep(Number(when) - 1), before);
  // The algebraic solver refuses some wrong rules, where steps would simply run.
  const stepping = model.settings.solver === "gauss-seidel" ? "gauss-seidel" : "power";
  const base: Model = { ...model, settings: { ...model.settings, solver: stepping } };
  for (const [reply, wrong] of wrongRules(graph, base)) {
    if (!wrong) continue;
    yield* slip(reply, ranksAt(wrong, when));
    if (before) yield* slip(reply, ranksAt({ ...wrong, start: before }, 1));
  }
  const { d, scale } = model.settings;
  yield* slip(
    "You get that if the jump is left out. Every page also gets its part of the 1 − d that jumps.",
    right.map((rank, node) => rank - (1 - d) * model.teleport[node]),
  );
  for (const step of otherSteps(when)) yield* slip(wrongStep(step), ranksAt(base, step));
  yield {
    reply: `That is on the other scale${scale === "1" ? ", as if each page had started with 1" : ""}. Here the ranks ${SCALES[scale]}.`,
    ranks: scale === "1" ? right.map((rank) => rank * model.nodeCount) : right,
  };
}
