import { ArrowLeft, Printer } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { ROUND } from "../../content/lessons/practice";
import { lessonPairs, sheetPairs, type SheetKeys } from "../../document/link/lessonKeys";
import { joinPairs } from "../../document/link/pairs";
import { counted } from "../../graph/words";
import { followLink } from "../../state/lesson/follow";
import { showSheet, type Course } from "../../state/lesson/place";
import { courseName } from "../../state/lesson/report";
import { isEndless } from "../../state/lesson/walk";
import { composeSheet, type Sheet } from "../../state/lesson/worksheet";
import { reportFailure } from "../../state/view/messages";
import { Button } from "../kit/Button";
import { SheetQuestion } from "../panels/lesson/SheetQuestion";
import styles from "./Worksheet.module.css";

interface Props {
  readonly course: Course;
  readonly sheet: SheetKeys;
}

const COUNTS = [5, 10, 15, 20, 30];

function useSheet({ course, sheet }: Props): Sheet | undefined {
  const [made, setMade] = useState<Props & { composed: Sheet }>();
  useEffect(() => {
    const controller = new AbortController();
    composeSheet(course, sheet, controller.signal).then(
      (composed) => setMade({ course, sheet, composed }),
      (error: unknown) => controller.signal.aborted || reportFailure(error),
    );
    return () => controller.abort();
  }, [course, sheet]);
  return made?.course === course && made.sheet === sheet ? made.composed : undefined;
}

/** The page's shortcuts would act on a graph that is out of sight, and take the keys that scroll. */
function withoutShortcuts(): () => void {
  const keep = (event: Event): void => event.stopPropagation();
  document.addEventListener("keydown", keep);
  return () => document.removeEventListener("keydown", keep);
}

/** A lesson laid out for paper, under a bar that is not printed. */
export function Worksheet({ course, sheet }: Props): ReactNode {
  const composed = useSheet({ course, sheet });
  const isKey = sheet.print === "key";
  useEffect(withoutShortcuts, []);
  return (
    <div className={styles.desk}>
      <Bar course={course} sheet={sheet} isReady={composed !== undefined} />
      <main>
        {composed ? (
          <div role="document" aria-label="Worksheet" className={styles.paper}>
            <header>
              <h1 dir="auto">{courseName(course)}</h1>
              {!composed.asks ? (
                <p>This lesson asks no questions, so here are its words and graphs.</p>
              ) : isKey ? (
                <p>Answer key</p>
              ) : (
                <p className={styles.name}>Name:</p>
              )}
            </header>
            {composed.items.map((item, place) => (
              // An exercise's words say only what its givens do, and how to use the screen.
              <SheetQuestion
                key={place}
                number={place + 1}
                worded={!isEndless(course)}
                {...{ item, isKey }}
              />
            ))}
          </div>
        ) : (
          <p role="status" className={styles.paper}>
            Setting the questions…
          </p>
        )}
      </main>
    </div>
  );
}

function Bar({ course, sheet, isReady }: Props & { readonly isReady: boolean }): ReactNode {
  const { count = ROUND } = sheet;
  const setCount = (count: number): void =>
    void followLink(joinPairs([...lessonPairs(course.keys ?? {}), ...sheetPairs({ ...sheet, count })]));
  return (
    <header className={styles.bar}>
      <Button icon={ArrowLeft} kind="quiet" onClick={() => showSheet()}>
        Back to the lesson
      </Button>
      {isEndless(course) && (
        <select
          aria-label="Exercises"
          value={count}
          onChange={({ target }) => setCount(Number(target.value))}
        >
          {[...new Set([...COUNTS, count])]
            .sort((a, b) => a - b)
            .map((each) => (
              <option key={each} value={each}>
                {counted(each, "exercise")}
              </option>
            ))}
        </select>
      )}
      <select
        aria-label="Sheet"
        value={sheet.print}
        onChange={({ target }) => showSheet({ ...sheet, print: target.value as SheetKeys["print"] })}
      >
        <option value="questions">Questions</option>
        <option value="key">With answers</option>
      </select>
      <Button icon={Printer} kind="primary" disabled={!isReady} onClick={() => print()}>
        Print
      </Button>
    </header>
  );
}
