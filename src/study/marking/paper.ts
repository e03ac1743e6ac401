// A question as it is set on paper: what is given and, for the key, the answer with its working.
import { messageOf } from "../../graph/errors";
import { labelOf, type Graph } from "../../graph/graph";
import { listed } from "../../graph/words";
import type { Model } from "../../rank/model";
import { describeChanges } from "./changes";
import { givensOf } from "./givens";
import { findLift } from "./lift";
import { MOST_FILLED_NODES, type MatrixQuestion, type Question } from "./question";
import { leadersAt } from "./ranksAt";
import { workingOf, type Working } from "./working";

export interface PaperRequest {
  readonly question?: Question;
  /** The matrices to work from. */
  readonly matrices: readonly MatrixQuestion["matrix"][];
  readonly withKey: boolean;
}

export interface KeyEntry {
  /** A matrix is its own working, and has none. */
  readonly answer?: string;
  readonly workings: readonly Working[];
}

export interface OnPaper {
  readonly givens: readonly string[];
  readonly matrices: readonly { readonly symbol: string; readonly rows: Working["matrix"] }[];
  readonly key?: KeyEntry;
}

/** The ranks of up to this many steps before the one asked about are given in the key. */
const MOST_EARLIER = 3;

export function setOnPaper(
  graph: Graph,
  model: Model,
  { question, matrices, withKey }: PaperRequest,
): OnPaper {
  return {
    givens: givensOf({ graph, settings: model.settings, hasDeadEnds: model.deadEnds.length > 0 }, question),
    matrices: (graph.ids.length > MOST_FILLED_NODES ? [] : matrices).map((matrix) => ({
      symbol: matrix,
      rows: workingOf(graph, model, { kind: "matrix", matrix, step: 0 }).matrix,
    })),
    key: withKey && question ? keyTo(graph, model, question) : undefined,
  };
}

function keyTo(graph: Graph, model: Model, question: Question): KeyEntry {
  try {
    const working = workingOf(graph, model, question);
    const last = question.kind === "lift" || question.step === "end" ? 0 : question.step;
    const workings = [working];
    for (let step = last - 1; step >= Math.max(1, last - MOST_EARLIER); step--)
      workings.unshift(workingOf(graph, model, { kind: "leader", step }));
    return { answer: answerTo(graph, model, question) ?? working.result?.value, workings };
  } catch (error) {
    return { answer: messageOf(error), workings: [] };
  }
}

/** Where it is no number. */
function answerTo(graph: Graph, model: Model, question: Question): string | undefined {
  if (question.kind === "leader")
    return listed(
      leadersAt(model, question.step).map((node) => labelOf(graph, node)),
      "or",
      12,
    );
  if (question.kind !== "lift") return undefined;
  const pairs = findLift(graph, model.settings, question);
  return pairs ? describeChanges(graph, pairs) || "change nothing" : "none was found";
}
