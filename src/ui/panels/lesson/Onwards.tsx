import type { ReactNode } from "react";
import { LESSONS } from "../../../content/lessons";
import { LESSON_IDS } from "../../../document/link/lessonKeys";
import type { Course } from "../../../state/lesson/place";
import { startLesson } from "../../../state/lesson/walk";
import { openBlank } from "../../../state/opening/open";
import { openDialog } from "../../../state/view/view";
import { Button } from "../../kit/Button";
import styles from "./StopWords.module.css";

/** Where to go from the last stop of a built-in lesson, or of an article's walk. */
export function Onwards({ course: { keys, home } }: { readonly course: Course }): ReactNode {
  if (home?.kind === "article")
    return (
      <div className={styles.onwards} role="group" aria-label="Where to go next">
        <Button onClick={() => openDialog("match")}>My numbers still differ</Button>
        <Button onClick={() => openDialog("examples")}>Follow another article</Button>
      </div>
    );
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
