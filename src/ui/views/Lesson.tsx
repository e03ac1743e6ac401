import clsx from "clsx";
import type { ReactNode } from "react";
import { partsOf } from "../../document/lesson/lesson";
import { lastStepSeen, useAnswers } from "../../state/lesson/answers";
import { stopAt, type LessonPlace } from "../../state/lesson/place";
import type { View } from "../../state/view/view";
import { cssVariables } from "../kit/cssVariables";
import { useMedia } from "../kit/useMedia";
import { ExplorerLink } from "../panels/header/ExplorerLink";
import { LessonHeader } from "../panels/lesson/LessonHeader";
import { LinksInWords } from "../panels/lesson/LinksInWords";
import { revealResult } from "../panels/lesson/reveal";
import { ShownBelow, ShownBeside } from "../panels/lesson/Shown";
import { StopWords } from "../panels/lesson/StopWords";
import { Messages } from "../panels/messages/Messages";
import { DampingControl } from "../panels/settings/DampingControl";
import { Stage } from "../panels/stage/Stage";
import styles from "./Lesson.module.css";
import { useHostScrolling } from "./useHostScrolling";
import { usePresenting } from "./usePresenting";

interface Props {
  readonly place: LessonPlace;
  readonly mode: View["mode"];
}

/** The words, the graph, and only what the stop names. It is also what Present and a figure show of a lesson. */
export function Lesson({ place, mode }: Props): ReactNode {
  const stop = stopAt(place);
  const parts = partsOf(stop);
  const embedded = mode === "embed";
  const stacked = useMedia(embedded ? "(width < 560px)" : "(width < 760px) and (height >= 480px)");
  const small = useMedia("(width < 940px), (height < 520px)");
  const veiled = useAnswers((answers) => (lastStepSeen(stop, answers) ?? 0) < 0);
  const draws = parts.includes("draw");
  return (
    <div className={styles.page} data-mode={mode} data-stacked={stacked}>
      {mode === "present" && <Presenting />}
      {embedded ? (
        <FigureTop title={place.course.title} />
      ) : (
        <LessonHeader course={place.course} presenting={mode === "present"} />
      )}
      <main className={styles.regions} style={cssVariables({ runs: Math.max(1, stop.doc.kept.length) })}>
        {(place.course.keys || stop.view.ask) && (
          <StopWords className={styles.words} place={place} embedded={embedded} />
        )}
        {veiled ? (
          <LinksInWords className={styles.veil} />
        ) : (
          <div className={styles.scene}>
            <div
              className={styles.row}
              onPointerUp={embedded ? undefined : (event) => revealResult(stop, event)}
            >
              <Stage
                className={clsx(styles.stage, draws && styles.drawing)}
                size={small ? "small" : mode === "present" ? "large" : "normal"}
                editable={draws}
                tools={draws ? "open" : undefined}
                brief
              >
                {parts.includes("damping") && <DampingControl inline />}
              </Stage>
              <ShownBeside className={styles.beside} place={place} />
            </div>
            <ShownBelow className={styles.below} place={place} />
          </div>
        )}
      </main>
    </div>
  );
}

function Presenting(): ReactNode {
  usePresenting();
  return null;
}

function FigureTop({ title }: { readonly title: string }): ReactNode {
  useHostScrolling();
  return (
    <header className={styles.top}>
      <h1 className="clipped" title={title}>
        {title}
      </h1>
      <ExplorerLink />
      <Messages />
    </header>
  );
}
