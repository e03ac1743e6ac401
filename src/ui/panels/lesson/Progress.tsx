import { RotateCcw } from "lucide-react";
import type { ReactNode } from "react";
import { LEVEL_NAMES } from "../../../content/lessons";
import { ROUND } from "../../../content/lessons/practice";
import { LEVELS, type Level } from "../../../document/link/lessonKeys";
import { forgetAnswers, isSolved, useAnswers } from "../../../state/lesson/answers";
import { stopAt, type LessonPlace } from "../../../state/lesson/place";
import { goTo, isEndless, startAt } from "../../../state/lesson/walk";
import { Button } from "../../kit/Button";
import styles from "./StopWords.module.css";

/** How far the reader has come, and the way to any other stop. */
export function Progress({ place }: { readonly place: LessonPlace }): ReactNode {
  const { course, index } = place;
  const answers = useAnswers();
  const endless = isEndless(course);
  const first = endless ? index - (index % ROUND) : 0;
  const marks = endless ? course.stops.slice(first, first + ROUND) : course.stops;

  function setUpAgain(): void {
    forgetAnswers([stopAt(place)]);
    goTo({ ...place });
  }

  return (
    <div className={styles.progress}>
      <div className={styles.marks} aria-hidden>
        {marks.map((stop, mark) => (
          <i key={mark} data-reached={first + mark <= index} data-solved={isSolved(stop, answers)} />
        ))}
      </div>
      <div className={styles.where}>
        <span className={styles.picker}>
          <select
            aria-label="Stop"
            value={index}
            onChange={({ target }) => goTo({ course, index: Number(target.value) })}
          >
            {course.stops.map(({ title }, other) => (
              <option key={other} value={other}>
                {other + 1}. {title}
              </option>
            ))}
          </select>
          <span aria-hidden>
            {endless ? `Exercise ${index + 1}` : `Stop ${index + 1} of ${course.stops.length}`}
          </span>
        </span>
        {endless && (
          <select
            aria-label="Level"
            value={course.keys?.level}
            onChange={({ target }) => startAt({ ...course.keys, level: target.value as Level })}
          >
            {LEVELS.map((level) => (
              <option key={level} value={level}>
                Level {level}: {LEVEL_NAMES[level]}
              </option>
            ))}
          </select>
        )}
        <Button icon={RotateCcw} label="Set this stop up again" kind="quiet" small onClick={setUpAgain} />
      </div>
    </div>
  );
}
