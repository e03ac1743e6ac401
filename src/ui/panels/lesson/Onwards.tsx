import type { ReactNode } from "react";
import { LESSONS } from "../../../content/lessons";
import { LESSON_IDS } from "../../../document/link/lessonKeys";
import type { Course } from "../../../state/lesson/place";
import { startLesson } from "../../../state/lesson/walk";
import { openBlank } from "../../../state/opening/open";
import { openDialog } from "../../../state/view/view";
import { Button } from "../../kit/Button";
import styles from "./StopWords.module.css";

/** Where to go from the last stop of a built-in lesson. */
export function Onwards({ course: { keys } }: { readonly course: Course }): ReactNode {
  if (!keys?.lesson) return null;
  return (
    <div className={styles.onwards} role="group" aria-label="Where to go next">
      {LESSON_IDS.slice(LESSON_IDS.findIndex((id) => id === keys.lesson) + 1).map((id) => (
        <Button key={id} onClick={() => startLesson(id)}>
          {LESSONS[id].title}
        </Button>
      ))}
      <Button onClick={() => openDialog("examples")}>Follow an article</Button>
      <Button onClick={openBlank}>Draw a graph</Button>
    </div>
  );
}
