import { FilePlus2, GraduationCap, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { EXAMPLES, type Example } from "../../../content/examples";
import { LESSONS } from "../../../content/lessons";
import { LESSON_IDS } from "../../../document/link/lessonKeys";
import { useDoc } from "../../../state/document/document";
import { startLesson, startWalk } from "../../../state/lesson/walk";
import { openBlank } from "../../../state/opening/open";
import { openDialog } from "../../../state/view/view";
import { Dialog } from "../Dialog";
import styles from "./Gallery.module.css";
import { Generators } from "./Generators";
import { Thumbnail } from "./Thumbnail";

const SHELVES: readonly (readonly [Example["kind"], heading: string])[] = [
  ["article", "Worked examples from articles"],
  ["teaching", "Teaching examples"],
];

export function Gallery(): ReactNode {
  const current = useDoc((doc) => doc.example);
  return (
    <Dialog title="Examples" width={1080}>
      <div className={styles.starts}>
        {LESSON_IDS.map((id) => (
          <Card
            key={id}
            icon={GraduationCap}
            title={LESSONS[id].title}
            text={LESSONS[id].summary}
            onOpen={() => startLesson(id)}
          />
        ))}
        <Card icon={FilePlus2} title="Blank page" text="Draw a graph of your own." onOpen={openBlank} />
      </div>
      {SHELVES.map(([kind, heading]) => (
        <section key={kind} className={styles.shelf}>
          <h3 className="heading">{heading}</h3>
          <div className={styles.cards}>
            {EXAMPLES.filter((example) => example.kind === kind).map((example) => (
              <Card
                key={example.id}
                title={example.title}
                text={example.summary}
                current={example.id === current}
                onOpen={() => startWalk(example)}
              >
                <Thumbnail example={example} />
              </Card>
            ))}
          </div>
        </section>
      ))}
      <section className={styles.shelf}>
        <h3 className="heading">Generate a graph</h3>
        <Generators />
      </section>
    </Dialog>
  );
}

interface CardProps {
  readonly title: string;
  readonly text: string;
  readonly icon?: LucideIcon;
  readonly current?: boolean;
  readonly onOpen: () => void;
  readonly children?: ReactNode;
}

/** The title is the button, and reaches over the whole card. */
function Card({ title, text, icon: Icon, current, onOpen, children }: CardProps): ReactNode {
  function open(): void {
    openDialog();
    onOpen();
  }
  return (
    <div className={styles.card}>
      {Icon ? <Icon aria-hidden /> : children}
      <div>
        <button type="button" aria-current={current || undefined} onClick={open}>
          {title}
        </button>
        <p className="note">{text}</p>
      </div>
    </div>
  );
}
