// A question that the engine marks, and how a link writes it: `rank:1:C`, `total:end`, `leader:2`, `matrix:H`, `lift:1:D`.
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

const ASKED_MATRICES = ["H", "S", "G"] as const;

export interface MatrixQuestion {
  readonly kind: "matrix";
  readonly matrix: (typeof ASKED_MATRICES)[number];
  /** The shares show in every step, so it is asked before the first. */
  readonly step: 0;
}

/** Those whose answer is a text. */
export type TypedQuestion = StepQuestion | MatrixQuestion;

export type Question = TypedQuestion | LiftQuestion;

export interface Verdict {
  readonly right: boolean;
  /** What follows "Right" or "Not yet". It never holds the answer to a wrong try. */
  readonly reply: string;
  /** Of a matrix, as it is filled in. */
  readonly wrongCells?: readonly (readonly [row: number, column: number])[];
}

export const notYet = (reply: string): Verdict => ({ right: false, reply });

const LAST_STEP = 10_000;
/** More columns would not fit across a phone. */
export const MOST_FILLED_NODES = 8;

function readMatrixQuestion(symbol: string, { ids }: Graph): MatrixQuestion {
  const matrix = ASKED_MATRICES.find((known) => known === symbol.toUpperCase());
  if (!matrix) throw new InputError(`its matrix must be H, S or G, not "${shortened(symbol)}".`);
  if (ids.length > MOST_FILLED_NODES) {
    throw new InputError(
      `a matrix is filled in for up to ${MOST_FILLED_NODES} nodes, and this graph has ${formatCount(ids.length)}.`,
    );
  }
  return { kind: "matrix", matrix, step: 0 };
}

export function readQuestion(text: string, graph: Graph): Question {
  const [kind, count = "", ...name] = text.trim().split(":");
  if (kind === "matrix") return readMatrixQuestion([count, ...name].join(":"), graph);
  const namesNode = kind === "rank" || kind === "lift";
  const isWhole = /^\d+$/.test(count);
  const fits = kind === "lift" ? isWhole && Number(count) > 0 : isWhole || count === "end";
  if (!fits || namesNode !== name.length > 0 || !(namesNode || kind === "total" || kind === "leader")) {
    throw new InputError(
      `it must be rank:STEP:NODE, total:STEP, leader:STEP, matrix:H (or S, or G) or lift:K:NODE, not "${shortened(text)}".`,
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
    question.kind === "lift" ? question.most : question.kind === "matrix" ? question.matrix : question.step,
    ...("node" in question ? [question.node] : []),
  ].join(":");

/** The node that a question names, which an edit may have removed since. */
export function askedNode(graph: Graph, id: string): number {
  const node = nodeOf(graph, id);
  if (node < 0) throw new InputError(`"${shortened(id)}" is no longer in the graph. Set the stop up again.`);
  return node;
}
