// What a student must be told of the settings to work a question, where no control or caption shows them.
import { findLink, labelOf, nodeOf, type Graph } from "../../graph/graph";
import { writeNumber } from "../../graph/notation";
import { counted, listed } from "../../graph/words";
import { parseNodeMix, ZERO_START } from "../../rank/nodeMix";
import { applies, DEFAULTS, SETTINGS, type ChoiceSetting, type Settings } from "../../rank/settings";
import type { MatrixQuestion, Question } from "./question";

interface Situation {
  readonly graph: Graph;
  readonly settings: Settings;
  readonly hasDeadEnds: boolean;
}

type Given = string | false;

const DEAD_ENDS: Record<Settings["dangling"], string> = {
  teleport: "A dead end hands its rank to where jumps land.",
  uniform: "A dead end spreads its rank over all pages.",
  keep: "A dead end keeps its rank.",
  leak: "A dead end loses its rank.",
  rescale: "A dead end loses its rank.",
  delete: "Dead ends are deleted, the rest is ranked, and they are then filled in from it.",
};

const MOST_LISTED = 30;

/** "on A", or "on A and B, in the ratio 3 : 1". */
function placesIn(graph: Graph, text: string): string {
  const mix = parseNodeMix(text);
  const names = mix.map(([id]) => (nodeOf(graph, id) < 0 ? id : labelOf(graph, nodeOf(graph, id))));
  const weights = mix.map(([, weight]) => writeNumber(weight));
  const parts = new Set(weights).size > 1 ? `, in the ratio ${weights.join(" : ")}` : " alike";
  return `on ${listed(names, "and", MOST_LISTED)}${mix.length > 1 ? parts : ""}`;
}

const landing = ({ graph, settings: { teleport } }: Situation): string =>
  `Jumps land ${teleport ? placesIn(graph, teleport) : "evenly"}.`;

/** In the words of the table of settings. */
function unusual(
  settings: Settings,
  ...keys: ("direction" | "loops" | "weights" | "split" | "scale" | "solver")[]
): Given[] {
  return keys.map((key) => {
    const { choices }: ChoiceSetting = SETTINGS[key];
    return settings[key] !== DEFAULTS[key] && choices[settings[key]].help;
  });
}

function ofShares({ graph, settings }: Situation): Given[] {
  const { weights, split, motif, mix, alpha } = settings;
  const hasLoops = graph.ids.some((_, node) => findLink(graph, node, node) >= 0);
  const hasWeights = graph.weights.some((weight) => weight !== 1);
  return [
    ...unusual(settings, "direction"),
    ...(hasLoops ? unusual(settings, "loops") : []),
    ...(hasWeights || weights !== "equal" ? unusual(settings, "weights") : []),
    hasWeights && weights === "given" && "A link with no number has weight 1.",
    hasWeights &&
      weights === "given" &&
      split === "proportional" &&
      "Rank is split in proportion to the weights.",
    ...unusual(settings, "split"),
    applies("motif", settings) &&
      `The triangle is ${SETTINGS.motif.choices[motif].help}. With links A, counts C and α = ${alpha}, the weights are ${SETTINGS.mix.choices[mix].help}.`,
  ];
}

function ofMatrix(situation: Situation, { matrix }: MatrixQuestion): Given[] {
  const { d, dangling } = situation.settings;
  const treats = matrix !== "H" && situation.hasDeadEnds;
  const lands = (matrix === "G" && d < 1) || (treats && dangling === "teleport");
  return [
    "A column holds what one page gives.",
    ...ofShares(situation),
    matrix === "G" && `Here d\u00a0=\u00a0${d}.`,
    treats && DEAD_ENDS[dangling],
    lands && landing(situation),
  ];
}

function ofStart({ graph, settings: { start, scale } }: Situation, isAsked: boolean): string {
  if (start === ZERO_START) return isAsked ? "The start is empty." : "Each page starts with 0.";
  if (start) return `The rank starts ${placesIn(graph, start)}.`;
  if (isAsked) return "All pages start level.";
  return `Each page starts with ${scale === "1" ? `1/${graph.ids.length}` : 1}.`;
}

function ofRun(situation: Situation, question?: Exclude<Question, MatrixQuestion>): Given[] {
  const { graph, settings, hasDeadEnds } = situation;
  const { d, dangling, teleport, start, solver } = settings;
  const step = question?.kind === "lift" ? "end" : question?.step;
  // A change of links can make a dead end.
  const treats = hasDeadEnds || question?.kind === "lift";
  const spreads = dangling === "teleport" && !teleport;
  const lands = d < 1 || (treats && dangling === "teleport" && !spreads);
  return [
    d === 1 ? "Here d\u00a0=\u00a01: all rank follows the links." : `Here d\u00a0=\u00a0${d}.`,
    // Beside a list of choices, the usual rules would only rule some out.
    lands && Boolean(question ?? teleport) && landing(situation),
    (start !== "" || (question !== undefined && question.kind !== "lift")) && ofStart(situation, step === 0),
    ...ofShares(situation),
    treats && DEAD_ENDS[spreads ? "uniform" : dangling],
    dangling === "rescale" && "After each step, the ranks are divided by their total.",
    ...unusual(settings, "scale", "solver"),
    solver === "gauss-seidel" &&
      `The order is ${listed(
        graph.ids.map((_, node) => labelOf(graph, node)),
        "and",
        MOST_LISTED,
      )}.`,
    step === "end" &&
      settings["max-steps"] !== DEFAULTS["max-steps"] &&
      `The run stops after at most ${counted(settings["max-steps"], "step")}.`,
  ];
}

/** As sentences. Without a question, only what sets the scene apart. */
export const givensOf = (situation: Situation, question?: Question): string[] =>
  (question?.kind === "matrix" ? ofMatrix(situation, question) : ofRun(situation, question)).filter(
    (given) => given !== false,
  );
