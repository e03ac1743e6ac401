import { useEffect, useId, useState, type ReactNode } from "react";
import type { Stop } from "../../../document/lesson/lesson";
import { writeChanges } from "../../../document/lesson/linkChanges";
import { labelOf } from "../../../graph/graph";
import { useDoc } from "../../../state/document/document";
import { answerKey, lastStepSeen, useAnswers } from "../../../state/lesson/answers";
import { checkAnswer, giveAnswer, giveUp } from "../../../state/lesson/check";
import { useCurrentRun } from "../../../state/runs/runs";
import { sameNodes } from "../../../study/marking/changes";
import { givensOf } from "../../../study/marking/givens";
import type { MatrixQuestion, Question, Verdict } from "../../../study/marking/question";
import { Button } from "../../kit/Button";
import { useClickerAnswer } from "../common/commands/useClickerAnswer";
import { Card } from "./Card";
import { MatrixGrid } from "./MatrixGrid";
import { Named, Prompt } from "./Prompt";
import styles from "./Question.module.css";
import { Working } from "./Working";

interface Props {
  readonly stop: Stop;
  readonly question: Question;
}

const MOST_OFFERED = 12;

const PLACEHOLDERS: Record<Exclude<Question["kind"], "matrix">, string> = {
  rank: "Decimal or fraction",
  total: "Decimal or fraction",
  leader: "Pick one, or type it",
  lift: "Draw, or type X>Y",
};

/** The picture is hidden, so this says all that the matrix depends on. */
function MatrixGivens({ question }: { readonly question: MatrixQuestion }): ReactNode {
  const { graph, settings } = useDoc((doc) => doc);
  const hasDeadEnds = useCurrentRun().model?.deadEnds.length !== 0;
  return (
    <span className={styles.givens}> {givensOf({ graph, settings, hasDeadEnds }, question).join(" ")}</span>
  );
}

/** A question that the engine marks. */
export function Asked({ stop, question }: Props): ReactNode {
  const promptId = useId();
  const { given = "", verdict } = useAnswers((answers) => answers[answerKey(stop)]) ?? {};
  const [working, setWorking] = useState(false);
  const isHeld = useAnswers((answers) => lastStepSeen(stop, answers) !== undefined);
  const graph = useDoc((doc) => doc.graph);
  const check = (): void => void checkAnswer(stop, question);

  // A change takes the verdict away, but the other wrong cells are still wrong.
  const [unmended, setUnmended] = useState<Verdict["wrongCells"]>();
  const wrongCells = verdict ? verdict.wrongCells : unmended;
  function changeCell(text: string, row: number, column: number): void {
    setUnmended(wrongCells?.filter((cell) => cell[0] !== row || cell[1] !== column));
    giveAnswer(stop, text);
  }

  // Links drawn on the graph are written into the answer.
  useEffect(() => {
    if (question.kind === "lift" && sameNodes(stop.doc.graph, graph))
      giveAnswer(stop, writeChanges(stop.doc.graph, graph));
  }, [question, stop, graph]);

  function toggleWorking(): void {
    giveUp(stop, question);
    setWorking(!working);
  }

  useClickerAnswer(!working && !verdict?.right, toggleWorking);

  const foot = (
    <>
      <div className={styles.foot}>
        <button type="button" className={styles.toggle} aria-expanded={working} onClick={toggleWorking}>
          {working ? "Hide the working" : "Show the working"}
        </button>
        {isHeld && question.kind !== "matrix" && <span className="note">A right answer plays it.</span>}
      </div>
      {working && <Working stop={stop} question={question} />}
    </>
  );
  return (
    <Card onCheck={check} verdict={verdict} reply={verdict?.reply} foot={foot}>
      <p id={promptId} className={styles.prompt}>
        <Prompt graph={graph} question={question} />
        {question.kind === "matrix" && <MatrixGivens question={question} />}
      </p>
      {question.kind === "leader" && graph.ids.length <= MOST_OFFERED && (
        <div role="radiogroup" aria-labelledby={promptId} className={`${styles.options} ${styles.pages}`}>
          {graph.ids.map((id, node) => (
            <label key={id}>
              <input
                type="radio"
                name={promptId}
                checked={given === labelOf(graph, node)}
                onChange={() => giveAnswer(stop, labelOf(graph, node))}
              />
              <Named graph={graph} id={id} />
            </label>
          ))}
        </div>
      )}
      {question.kind === "matrix" && (
        <MatrixGrid graph={graph} given={given} wrongCells={wrongCells} onChange={changeCell} />
      )}
      <div className={styles.answer}>
        {question.kind !== "matrix" && (
          <input
            type="text"
            aria-label="Your answer"
            aria-describedby={promptId}
            placeholder={PLACEHOLDERS[question.kind]}
            autoComplete="off"
            autoCapitalize="off"
            spellCheck={false}
            enterKeyHint="done"
            maxLength={500}
            value={given}
            onChange={({ target }) => giveAnswer(stop, target.value)}
          />
        )}
        <Button onClick={check}>Check</Button>
      </div>
    </Card>
  );
}
