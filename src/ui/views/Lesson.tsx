import clsx from "clsx";
import type { ReactNode } from "react";
import { exhibitsOf, givesAway } from "../../document/lesson/exhibits";
import { partsOf } from "../../document/lesson/lesson";
import { lastStepSeen, openQuestion, useAnswers } from "../../state/lesson/answers";
import { stopAt, useWalk, type LessonPlace } from "../../state/lesson/place";
import type { View } from "../../state/view/view";
import { cssVariables } from "../kit/cssVariables";
import { lazyPart } from "../kit/lazily";
import { useMedia } from "../kit/useMedia";
import { ExplorerLink } from "../panels/header/ExplorerLink";
import { ExhibitPanel, ExhibitSwitch } from "../panels/lesson/Exhibits";
import { LessonHeader } from "../panels/lesson/LessonHeader";
import { LinksInWords } from "../panels/lesson/LinksInWords";
import { ShownBeside } from "../panels/lesson/Shown";
import { StopWords } from "../panels/lesson/StopWords";
import { Withheld } from "../panels/lesson/Withheld";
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

const Worksheet = lazyPart(() => import("./Worksheet"), "Worksheet");

export function Lesson({ place, mode }: Props): ReactNode {
  const sheet = useWalk((walking) => walking.sheet);
  return sheet ? <Worksheet course={place.course} sheet={sheet} /> : <OnScreen place={place} mode={mode} />;
}

/** The words, the graph, and only what the stop names. It is also what Present and a figure show of a lesson. */
function OnScreen({ place, mode }: Props): ReactNode {
  const embedded = mode === "embed";
  const stop = stopAt(place);
  const stacked = useMedia(embedded ? "(width < 560px)" : "(width < 760px) and (height >= 480px)");
  const veiled = useAnswers((answers) => (lastStepSeen(stop, answers) ?? 0) < 0);
  return (
    <div className={styles.page} data-mode={mode} data-stacked={stacked}>
      {mode === "present" && <Presenting />}
      {embedded ? (
        <FigureTop title={place.course.title} />
      ) : (
        <LessonHeader course={place.course} presenting={mode === "present"} />
      )}
      <main
        className={styles.regions}
        style={cssVariables({ columns: Math.max(stop.doc.pinned ? 4 : 1, stop.doc.kept.length) })}
      >
        {(place.course.keys || stop.view.ask) && (
          <StopWords className={styles.words} place={place} embedded={embedded} />
        )}
        {veiled ? <LinksInWords className={styles.veil} /> : <SceneOfStop place={place} mode={mode} />}
      </main>
    </div>
  );
}

function SceneOfStop({ place, mode }: Props): ReactNode {
  const stop = stopAt(place);
  const laid = useWalk((walking) => walking.laid);
  const view = { ...stop.view, ...laid };
  const parts = partsOf(view);
  const question = useAnswers((answers) => openQuestion(stop, answers));
  const small = useMedia("(width < 940px), (height < 520px)");
  const cramped = useMedia("(width < 760px), (width < 940px) and (height < 700px)");
  const named = exhibitsOf(stop, parts);
  const exhibits = named.filter((exhibit) => !givesAway(exhibit, question));
  // A bare figure shows all that its author asked for, in the room that they gave it.
  const switches = cramped && named.length > 0 && (mode !== "embed" || place.course.keys !== undefined);
  const draws = parts.includes("draw");
  const damping = parts.includes("damping") && <DampingControl inline />;

  const stage = (className?: string): ReactNode => (
    <Stage
      className={className}
      size={small ? "small" : mode === "present" ? "large" : "normal"}
      editable={draws}
      tools={draws ? "open" : undefined}
      brief
    >
      {damping}
    </Stage>
  );
  const panels = (wide: boolean): ReactNode =>
    !switches &&
    exhibits
      .filter((exhibit) => (small || exhibit === "chart" || exhibit === "printed") === wide)
      .map((exhibit) => (
        <ExhibitPanel
          key={exhibit}
          className={clsx("panel", wide ? styles.below : styles.square)}
          {...{ stop, exhibit }}
          tab={view.tab}
        />
      ));

  return (
    <div className={styles.scene}>
      <div className={styles.row}>
        {switches ? (
          <ExhibitSwitch
            key={stop.name}
            className={clsx(styles.stage, styles.switching)}
            {...{ stop, exhibits }}
            tab={view.tab}
            stage={stage()}
          >
            {damping}
          </ExhibitSwitch>
        ) : (
          stage(clsx(styles.stage, draws && styles.drawing))
        )}
        {panels(false)}
        <ShownBeside className={styles.beside} stop={stop} parts={parts} follows={mode !== "embed"} />
      </div>
      {panels(true)}
      {exhibits.length < named.length && <Withheld what={named.includes("chart") ? "The chart" : "More"} />}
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
