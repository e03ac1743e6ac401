import type { List } from "mdast";
import { useId, type ReactNode } from "react";
import type { Stop } from "../../../document/lesson/lesson";
import { optionOf, replyOf } from "../../../document/lesson/choices";
import { startOf } from "../../../document/lesson/tree";
import { answerKey, noteHelp, noteTry, setAnswer, useAnswers } from "../../../state/lesson/answers";
import { Button } from "../../kit/Button";
import type { Render } from "../common/markdown/Words";
import { useClickerAnswer } from "../common/commands/useClickerAnswer";
import { Card } from "./Card";
import styles from "./Question.module.css";

interface Props {
  readonly stop: Stop;
  readonly list: List;
  readonly render: Render;
}

/** A task list as a question. With several choices marked right, all of them are wanted. */
export function Choice({ stop, list: { children: items }, render }: Props): ReactNode {
  const name = useId();
  const key = answerKey(stop, startOf(items[0]));
  const { given = "", verdict } = useAnswers((answers) => answers[key]) ?? {};
  const picked = given.split(",").filter(Boolean).map(Number);
  const several = items.filter(({ checked }) => checked).length > 1;

  function pick(place: number): void {
    const others = several ? picked.filter((other) => other !== place) : [];
    const next = several && picked.includes(place) ? others : [...others, place];
    setAnswer(key, { given: next.join(), verdict: undefined });
  }

  function check(): void {
    const right =
      picked.length > 0 && items.every(({ checked }, place) => !!checked === picked.includes(place));
    if (picked.length > 0) noteTry(key, { given, right });
    setAnswer(key, { verdict: { right, reply: picked.length > 0 ? "" : "Pick an answer first." } });
  }

  useClickerAnswer(!verdict?.right, () => {
    const right = items.flatMap(({ checked }, place) => (checked ? place : []));
    noteHelp(key);
    setAnswer(key, { given: right.join(), verdict: { right: true, reply: "" } });
  });

  const replies = items.filter(
    ({ checked }, place) => picked.includes(place) && !!checked === verdict?.right,
  );
  return (
    <Card onCheck={check} verdict={verdict} reply={verdict?.reply || render(replies.flatMap(replyOf))}>
      <div role={several ? "group" : "radiogroup"} aria-label="Choices" className={styles.options}>
        {several && <p className="note">Pick all that are true.</p>}
        {items.map((item, place) => (
          <label key={place}>
            <input
              type={several ? "checkbox" : "radio"}
              name={name}
              checked={picked.includes(place)}
              onChange={() => pick(place)}
            />
            <div>{render(optionOf(item))}</div>
          </label>
        ))}
      </div>
      <Button className={styles.check} onClick={check}>
        Check
      </Button>
    </Card>
  );
}
