import { Download } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { useAnswers } from "../../../state/lesson/answers";
import type { LessonPlace } from "../../../state/lesson/place";
import { courseName, questionsUpTo, reportCsv, resultOf, RESULTS } from "../../../state/lesson/report";
import { goTo } from "../../../state/lesson/walk";
import { Button } from "../../kit/Button";
import { fileName } from "../../kit/fileName";
import { handOver } from "../common/handOver";
import styles from "./Summary.module.css";

interface Props {
  readonly place: LessonPlace;
  /** Of the stop's words. It shows before them, unless they still ask something. */
  readonly slot: "before" | "after";
}

/** How each question went, with the way back to it. */
export function Summary({ place, slot }: Props): ReactNode {
  const { course } = place;
  const answers = useAnswers();
  const questions = useMemo(() => questionsUpTo(place), [place]);
  const stillAsks = questions.at(-1)?.index === place.index;
  if (questions.length === 0 || slot !== (stillAsks ? "after" : "before")) return null;

  const withResult = (result: string): typeof questions =>
    questions.filter(({ key }) => resultOf(answers[key]) === result);
  const save = (): void =>
    handOver(fileName(courseName(course), "answers", ".csv"), reportCsv(place), "text/csv;charset=utf-8");
  return (
    <section className={styles.summary} aria-label="Summary">
      <h3>
        {withResult("first").length} of {questions.length} right at the first try
      </h3>
      {Object.entries(RESULTS).map(
        ([result, label]) =>
          withResult(result).length > 0 && (
            <div key={result} data-result={result}>
              <p className="heading">{label}</p>
              <ul aria-label={label}>
                {withResult(result).map(({ index, title }) => (
                  <li key={`${index} ${title}`}>
                    <button type="button" dir="auto" onClick={() => goTo({ course, index })}>
                      {course.keys?.lesson === "practice" ? `${index + 1}. ${title}` : title}
                    </button>
                  </li>
                ))}
              </ul>
            </div>
          ),
      )}
      <Button icon={Download} onClick={save}>
        Download my answers
      </Button>
    </section>
  );
}
