// A question, in words.
import { counted } from "../../graph/words";
import type { Question, When } from "./question";

/** The words on either side of its subject, which is a node or a matrix. */
export interface PromptWords {
  readonly before: string;
  readonly node?: string;
  readonly matrix?: string;
  readonly after?: string;
}

const when = (step: When): string =>
  step === "end" ? "in the end" : step === 0 ? "at the start" : `after step ${step}`;

const MATRICES = { H: "the shares", S: "the shares with dead ends treated", G: "the matrix with jumps too" };

export function promptOf(question: Question): PromptWords {
  switch (question.kind) {
    case "rank":
      return { before: "What will ", node: question.node, after: ` have ${when(question.step)}?` };
    case "total":
      return { before: `What will the total be ${when(question.step)}?` };
    case "leader":
      return { before: `Which page will lead ${when(question.step)}?` };
    case "matrix":
      return { before: "Fill in ", matrix: question.matrix, after: `, ${MATRICES[question.matrix]}.` };
    case "lift": {
      const links = question.most === 1 ? "one link" : `at most ${counted(question.most, "link")}`;
      return { before: "Make ", node: question.node, after: ` first, by adding or removing ${links}.` };
    }
  }
}
