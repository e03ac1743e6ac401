import { GraduationCap, SearchCheck } from "lucide-react";
import type { ReactNode } from "react";
import { startLesson } from "../../../state/lesson/walk";
import { openDialog } from "../../../state/view/view";
import { Button } from "../../kit/Button";
import { Dialog } from "../Dialog";
import { Drawing } from "./Drawing";
import { Glossary } from "./Glossary";
import styles from "./Help.module.css";
import { Legend } from "./Legend";
import { Shortcuts } from "./Shortcuts";

const SECTIONS = {
  "Reading the picture": Legend,
  "Drawing a graph": Drawing,
  "Keyboard shortcuts": Shortcuts,
  Glossary,
};

function takeLesson(): void {
  openDialog();
  startLesson();
}

const sectionId = (place: number): string => `help-${place}`;

export function HelpDialog(): ReactNode {
  const footer = (
    <>
      <Button icon={SearchCheck} onClick={() => openDialog("match")}>
        Match my numbers
      </Button>
      <Button icon={GraduationCap} kind="primary" onClick={takeLesson}>
        Take the guided lesson
      </Button>
    </>
  );
  return (
    <Dialog title="Help" width={900} footer={footer}>
      <nav className={styles.contents} aria-label="Help topics">
        {Object.keys(SECTIONS).map((title, place) => (
          // Buttons, because a link's fragment would be opened as a document.
          <Button
            key={title}
            small
            onClick={() => document.getElementById(sectionId(place))?.scrollIntoView()}
          >
            {title}
          </Button>
        ))}
      </nav>
      {Object.entries(SECTIONS).map(([title, Section], place) => (
        <section key={title} id={sectionId(place)} className={styles.section}>
          <h3>{title}</h3>
          <Section />
        </section>
      ))}
    </Dialog>
  );
}
