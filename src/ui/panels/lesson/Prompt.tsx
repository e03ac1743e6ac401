import type { ReactNode } from "react";
import { nodeOf } from "../../../graph/graph";
import { counted, shortened } from "../../../graph/words";
import { useDoc } from "../../../state/document/document";
import type { Question, When } from "../../../study/marking/question";
import { NodeName } from "../common/nodes/NodeName";

export function Named({ id }: { readonly id: string }): ReactNode {
  const graph = useDoc((doc) => doc.graph);
  const node = nodeOf(graph, id);
  return node < 0 ? shortened(id) : <NodeName graph={graph} node={node} />;
}

const when = (step: When): string =>
  step === "end" ? "in the end" : step === 0 ? "at the start" : `after step ${step}`;

/** A question, in words. */
export function Prompt({ question }: { readonly question: Question }): ReactNode {
  switch (question.kind) {
    case "rank":
      return (
        <>
          What will <Named id={question.node} /> have {when(question.step)}?
        </>
      );
    case "total":
      return `What will the total be ${when(question.step)}?`;
    case "leader":
      return `Which page will lead ${when(question.step)}?`;
    case "lift":
      return (
        <>
          Make <Named id={question.node} /> first, by adding or removing{" "}
          {question.most === 1 ? "one link" : `at most ${counted(question.most, "link")}`}.
        </>
      );
  }
}
