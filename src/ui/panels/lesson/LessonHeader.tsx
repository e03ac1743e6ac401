import {
  ChevronDown,
  Copy,
  Download,
  GraduationCap,
  KeyRound,
  LayoutGrid,
  Printer,
  RotateCcw,
  X,
} from "lucide-react";
import type { ReactNode } from "react";
import { LESSONS } from "../../../content/lessons";
import { isJson } from "../../../document/lesson/lesson";
import { LESSON_IDS } from "../../../document/link/lessonKeys";
import { copyText } from "../../../state/commands/clipboard";
import { COMMANDS } from "../../../state/commands/commands";
import { forgetAnswers } from "../../../state/lesson/answers";
import { showSheet, type Course } from "../../../state/lesson/place";
import { goTo, startLesson } from "../../../state/lesson/walk";
import { exploreGraph } from "../../../state/sharing/address";
import { currentStopText } from "../../../state/sharing/fragment";
import { openDialog } from "../../../state/view/view";
import { Button } from "../../kit/Button";
import { fileName } from "../../kit/fileName";
import { Menu, type MenuItem } from "../../kit/Menu";
import { CommandButton } from "../common/commands/CommandButton";
import { ICONS } from "../common/commands/icons";
import { handOver } from "../common/handOver";
import { Brand } from "../header/Brand";
import styles from "./LessonHeader.module.css";

function copyStop(): void {
  const text = currentStopText();
  if (text) void copyText(text, "Stop");
  else openDialog("share");
}

function menuOf(course: Course): MenuItem[][] {
  const { title, text, stops } = course;
  function startAgain(): void {
    forgetAnswers(stops);
    goTo({ course, index: 0 });
  }
  function save(file: string): void {
    handOver(fileName(title, "", isJson(file) ? ".json" : ".md"), file);
  }
  return [
    [
      ...LESSON_IDS.map((id) => ({
        label: LESSONS[id].title,
        icon: GraduationCap,
        run: () => startLesson(id),
      })),
      { label: "Articles and examples", icon: LayoutGrid, run: () => openDialog("examples") },
    ],
    [
      { label: "Start again, without my answers", icon: RotateCcw, run: startAgain },
      { label: "Copy as a stop", icon: Copy, run: copyStop },
      ...(text === undefined
        ? []
        : [{ label: "Download this lesson", icon: Download, run: () => save(text) }]),
    ],
    [
      { label: "Print a worksheet", icon: Printer, run: () => showSheet({ print: "questions" }) },
      { label: "Print the answer key", icon: KeyRound, run: () => showSheet({ print: "key" }) },
    ],
    (["open", "share", "help", "theme"] as const).map((name) => ({
      label: COMMANDS[name].label,
      icon: ICONS[name],
      run: COMMANDS[name].run,
    })),
  ];
}

export function LessonHeader({
  course,
  presenting,
}: {
  readonly course: Course;
  readonly presenting: boolean;
}): ReactNode {
  return (
    <header className={styles.header}>
      {presenting ? <h1 className="clipped">{course.title}</h1> : <Brand />}
      {!presenting && (
        <Menu groups={menuOf(course)}>
          <Button kind="quiet" className={styles.title} title="Lessons, and what to do with this one">
            <span className="clipped">{course.title}</span>
            <ChevronDown aria-hidden />
          </Button>
        </Menu>
      )}
      <span className={styles.space} />
      {presenting ? (
        <>
          <CommandButton command="share" kind="quiet" />
          <CommandButton command="theme" kind="quiet" />
          <CommandButton command="present" icon={X} label="Stop presenting" kind="quiet" />
        </>
      ) : (
        <>
          <CommandButton command="present" kind="quiet" className={styles.wide}>
            Present
          </CommandButton>
          <CommandButton command="copyLink" kind="quiet" className={styles.wide}>
            Copy link
          </CommandButton>
          <Button label="Explore this graph" onClick={exploreGraph}>
            <span>
              Explore<span className={styles.wide}> this graph</span>
            </span>
          </Button>
        </>
      )}
    </header>
  );
}
