import { useEffect, useMemo, useRef, type ReactNode } from "react";
import type { Stop } from "../../../document/lesson/lesson";
import { useDoc } from "../../../state/document/document";
import type { Question } from "../../../study/marking/question";
import type { WorkingLine } from "../../../study/marking/working";
import { useJob } from "../../kit/useJob";
import { Named } from "./Prompt";
import styles from "./Question.module.css";

export function Working({ stop, question }: { readonly stop: Stop; readonly question: Question }): ReactNode {
  const graph = useDoc((doc) => (question.kind === "lift" ? stop.doc : doc).graph);
  const settings = useDoc((doc) => (question.kind === "lift" ? stop.doc : doc).settings);
  const { result, error } = useJob(
    "workAnswer",
    useMemo(() => ({ graph, settings, question }), [graph, settings, question]),
  );
  const table = useRef<HTMLTableElement>(null);
  const isReady = result !== undefined;
  useEffect(() => void table.current?.scrollIntoView({ block: "nearest" }), [isReady]);
  if (!result) return <p className="note">{error ?? "Working it out…"}</p>;
  return (
    <>
      {result.equations?.[0] && (
        <div className={styles.working}>
          <p className="note">At the end a step changes nothing. So solve these, with the total:</p>
          {result.equations.map((equation) => (
            <p key={equation}>{equation}</p>
          ))}
        </div>
      )}
      <table ref={table} className={styles.working} aria-label="The working">
        <caption>{result.note}</caption>
        <tbody>{result.lines.map(row)}</tbody>
        {result.result && <tfoot>{row(result.result)}</tfoot>}
      </table>
    </>
  );
}

const row = ({ label, id, factors, value }: WorkingLine, key = 0): ReactNode => (
  <tr key={key}>
    <th scope="row">
      {label} {id !== undefined && <Named id={id} />}
    </th>
    <td>{factors && `${factors.join(" × ")} =`}</td>
    <td>{value}</td>
  </tr>
);
