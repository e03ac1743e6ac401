import type { ReactNode } from "react";
import { nodeOf } from "../../../graph/graph";
import { counted, shortened } from "../../../graph/words";
import type { Settings } from "../../../rank/settings";
import { useDoc } from "../../../state/document/document";
import { useCurrentRun } from "../../../state/runs/runs";
import type { MatrixQuestion, Question, When } from "../../../study/marking/question";
import { NodeName } from "../common/nodes/NodeName";
import styles from "./Question.module.css";

export function Named({ id }: { readonly id: string }): ReactNode {
  const graph = useDoc((doc) => doc.graph);
  const node = nodeOf(graph, id);
  return node < 0 ? <span translate="no">{shortened(id)}</span> : <NodeName graph={graph} node={node} />;
}

const when = (step: When): string =>
  step === "end" ? "in the end" : step === 0 ? "at the start" : `after step ${step}`;

const MATRICES = { H: "the shares", S: "the shares with dead ends treated", G: "the matrix with jumps too" };

const DEAD_ENDS: Record<Settings["dangling"], string> = {
  teleport: "A dead end hands its rank to where jumps land.",
  uniform: "A dead end spreads its rank over all pages.",
  keep: "A dead end keeps its rank.",
  leak: "A dead end loses its rank.",
  rescale: "A dead end loses its rank.",
  delete: "Dead ends are deleted.",
};

/** The picture is hidden, so it says all that the matrix depends on. */
function MatrixPrompt({ matrix }: Pick<MatrixQuestion, "matrix">): ReactNode {
  const { d, dangling, teleport } = useDoc((doc) => doc.settings);
  const hasDeadEnds = useCurrentRun().model?.deadEnds.length !== 0;
  const treats = matrix !== "H" && hasDeadEnds;
  const lands = (matrix === "G" && d < 1) || (treats && dangling === "teleport");
  const givens = [
    "A column holds what one page gives.",
    matrix === "G" && `Here d = ${d}.`,
    treats && DEAD_ENDS[dangling],
    lands && `Jumps land ${teleport ? `on ${shortened(teleport)}` : "evenly"}.`,
  ];
  return (
    <>
      Fill in <i translate="no">{matrix}</i>, {MATRICES[matrix]}.{" "}
      <span className={styles.givens}>{givens.filter(Boolean).join(" ")}</span>
    </>
  );
}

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
      return <span>{`What will the total be ${when(question.step)}?`}</span>;
    case "leader":
      return <span>{`Which page will lead ${when(question.step)}?`}</span>;
    case "matrix":
      return <MatrixPrompt matrix={question.matrix} />;
    case "lift":
      return (
        <>
          Make <Named id={question.node} /> first, by adding or removing{" "}
          {question.most === 1 ? "one link" : `at most ${counted(question.most, "link")}`}.
        </>
      );
  }
}
