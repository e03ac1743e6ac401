import { useEffect, useMemo, useRef, type ReactNode, type Ref } from "react";
import type { Stop } from "../../../document/lesson/lesson";
import type { Graph } from "../../../graph/graph";
import { useDoc } from "../../../state/document/document";
import type { Question } from "../../../study/marking/question";
import type { Working as Worked, WorkingLine } from "../../../study/marking/working";
import { useJob } from "../../kit/useJob";
import { WorkedSolution } from "../common/solution/WorkedSolution";
import { MatrixFrame } from "./MatrixGrid";
import { Named } from "./Prompt";
import styles from "./Question.module.css";

export function Working({ stop, question }: { readonly stop: Stop; readonly question: Question }): ReactNode {
  const graph = useDoc((doc) => (question.kind === "lift" ? stop.doc : doc).graph);
  const settings = useDoc((doc) => (question.kind === "lift" ? stop.doc : doc).settings);
  const { input, result, error } = useJob(
    "workAnswer",
    useMemo(() => ({ graph, settings, question }), [graph, settings, question]),
  );
  const top = useRef<HTMLDivElement>(null);
  const isReady = result !== undefined;
  useEffect(() => void top.current?.scrollIntoView({ block: "nearest" }), [isReady]);
  if (!input || !result) return <p className="note">{error ?? "Working it out…"}</p>;
  return <WorkingShown ref={top} graph={input.graph} working={result} />;
}

interface ShownProps {
  readonly graph: Graph;
  readonly working: Worked;
  readonly ref?: Ref<HTMLDivElement>;
}

export function WorkingShown({ graph, working, ref }: ShownProps): ReactNode {
  const { solution, matrix, note, lines, result } = working;
  const row = ({ label, id, factors, value }: WorkingLine, key = 0): ReactNode => (
    <tr key={key}>
      <th scope="row">
        {label} {id !== undefined && <Named graph={graph} id={id} />}
      </th>
      <td translate="no">{factors && `${factors.join(" × ")} =`}</td>
      <td translate="no">{value}</td>
    </tr>
  );
  return (
    <div ref={ref} className={styles.working}>
      {solution && <WorkedSolution graph={graph} solution={solution} />}
      {matrix ? (
        <>
          <p className="note">{note}</p>
          <MatrixFrame graph={graph} label="The working" cell={(target, source) => matrix[target][source]} />
        </>
      ) : (
        <table className={styles.sum} aria-label="The working">
          <caption>{note}</caption>
          <tbody>{lines.map(row)}</tbody>
          {result && <tfoot>{row(result)}</tfoot>}
        </table>
      )}
    </div>
  );
}
