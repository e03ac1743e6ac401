// A question that the engine marks, and how a link writes it: `rank:1:C`, `total:end`, `leader:2`, `lift:1:D`.
import { InputError } from "../../graph/errors";
import { nodeOf, type Graph } from "../../graph/graph";
import { cleanName } from "../../graph/notation";
import { formatCount, shortened } from "../../graph/words";

export type When = number | "end";

export type StepQuestion =
  | { readonly kind: "rank"; readonly step: When; readonly node: string }
  | { readonly kind: "total"; readonly step: When }
  | { readonly kind: "leader"; readonly step: When };

export interface LiftQuestion {
  readonly kind: "lift";
  /** How many links may be added or removed. */
  readonly most: number;
  readonly node: string;
}

export type Question = StepQuestion | LiftQuestion;

export interface Verdict {
  readonly right: boolean;
  /** What follows "Right" or "Not yet". It never holds the answer to a wrong try. */
  readonly reply: string;
}

export const notYet = (reply: string): Verdict => ({ right: false, reply });

const LAST_STEP = 10_000;

export function readQuestion(text: string, graph: Graph): Question {
  const [kind, count = "", ...name] = text.trim().split(":");
  const namesNode = kind === "rank" || kind === "lift";
  const isWhole = /^\d+$/.test(count);
  const fits = kind === "lift" ? isWhole && Number(count) > 0 : isWhole || count === "end";
  if (!fits || namesNode !== name.length > 0 || !(namesNode || kind === "total" || kind === "leader")) {
    throw new InputError(
      `it must be rank:STEP:NODE, total:STEP, leader:STEP or lift:K:NODE, not "${shortened(text)}".`,
    );
  }
  if (Number(count) > LAST_STEP) throw new InputError(`its number may be ${formatCount(LAST_STEP)} at most.`);
  const step = isWhole ? Number(count) : "end";
  if (!namesNode) return { kind, step };
  const node = cleanName(name.join(":"));
  if (nodeOf(graph, node) < 0)
    throw new InputError(`it asks about "${shortened(node)}", which is not in the graph.`);
  return kind === "lift" ? { kind, most: Number(count), node } : { kind, step, node };
}

export const writeQuestion = (question: Question): string =>
  [
    question.kind,
    question.kind === "lift" ? question.most : question.step,
    ...("node" in question ? [question.node] : []),
  ].join(":");

/** The node that a question names, which an edit may have removed since. */
export function askedNode(graph: Graph, id: string): number {
  const node = nodeOf(graph, id);
  if (node < 0) throw new InputError(`"${shortened(id)}" is no longer in the graph. Set the stop up again.`);
  return node;
}
