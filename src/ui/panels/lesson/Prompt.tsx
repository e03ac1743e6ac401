import type { ReactNode } from "react";
import { nodeOf, type Graph } from "../../../graph/graph";
import { counted, shortened } from "../../../graph/words";
import type { Question, When } from "../../../study/marking/question";
import { NodeName } from "../common/nodes/NodeName";

export function Named({ graph, id }: { readonly graph: Graph; readonly id: string }): ReactNode {
  const node = nodeOf(graph, id);
  return node < 0 ? <span translate="no">{shortened(id)}</span> : <NodeName graph={graph} node={node} />;
}

const when = (step: When): string =>
  step === "end" ? "in the end" : step === 0 ? "at the start" : `after step ${step}`;

const MATRICES = { H: "the shares", S: "the shares with dead ends treated", G: "the matrix with jumps too" };

/** A question, in words. */
export function Prompt({
  graph,
  question,
}: {
  readonly graph: Graph;
  readonly question: Question;
}): ReactNode {
  switch (question.kind) {
    case "rank":
      return (
        <>
          What will <Named graph={graph} id={question.node} /> have {when(question.step)}?
        </>
      );
    case "total":
      return <span>{`What will the total be ${when(question.step)}?`}</span>;
    case "leader":
      return <span>{`Which page will lead ${when(question.step)}?`}</span>;
    case "matrix":
      return (
        <>
          Fill in <i translate="no">{question.matrix}</i>, {MATRICES[question.matrix]}.
        </>
      );
    case "lift":
      return (
        <>
          Make <Named graph={graph} id={question.node} /> first, by adding or removing{" "}
          {question.most === 1 ? "one link" : `at most ${counted(question.most, "link")}`}.
        </>
      );
  }
}
