import { RotateCcw } from "lucide-react";
import type { ReactNode } from "react";
import { LEVEL_NAMES } from "../../../content/lessons";
import { ROUND } from "../../../content/lessons/practice";
import type { Stop } from "../../../document/lesson/lesson";
import { LEVELS, type Level } from "../../../document/link/lessonKeys";
import { clearAnswers, isSolved, useAnswers } from "../../../state/lesson/answers";
import { stopAt, type LessonPlace } from "../../../state/lesson/place";
import { goTo, isEndless, startAt } from "../../../state/lesson/walk";
import { Button } from "../../kit/Button";
import styles from "./StopWords.module.css";

interface LessonPart {
  readonly title?: string;
  /** The place of its first stop in the lesson. */
  readonly first: number;
  readonly stops: Stop[];
}

function partsIn(stops: readonly Stop[]): LessonPart[] {
  const parts: LessonPart[] = [];
  for (const [first, stop] of stops.entries()) {
    if (first === 0 || stop.part !== stops[first - 1].part)
      parts.push({ title: stop.part, first, stops: [] });
    parts[parts.length - 1].stops.push(stop);
  }
  return parts;
}

/** How far the reader has come, and the way to any other stop. */
export function Progress({ place }: { readonly place: LessonPlace }): ReactNode {
  const { course, index } = place;
  const answers = useAnswers();
  const endless = isEndless(course);
  const parts = partsIn(course.stops);
  const part = parts.findLast((each) => each.first <= index) ?? parts[0];
  const first = endless ? index - (index % ROUND) : part.first;
  const marks = endless ? course.stops.slice(first, first + ROUND) : part.stops;

  function setUpAgain(): void {
    clearAnswers(stopAt(place));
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
            {parts.map((each) => {
              const options = each.stops.map(({ title }, other) => (
                <option key={each.first + other} value={each.first + other}>
                  {other + 1}. {title}
                </option>
              ));
              return each.title ? (
                <optgroup key={each.first} label={each.title}>
                  {options}
                </optgroup>
              ) : (
                options
              );
            })}
          </select>
          <span aria-hidden>
            {endless ? `Exercise ${index + 1}` : `Stop ${index - first + 1} of ${marks.length}`}
          </span>
        </span>
        {part.title && (
          <span className="clipped" dir="auto">
            {part.title}
          </span>
        )}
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
