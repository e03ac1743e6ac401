import clsx from "clsx";
import { ChevronDown, ChevronUp, GraduationCap, RotateCcw, X } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { closeGuide, goTo, startLesson, useWalk, type Place } from "../../../state/lesson/walk";
import { recall, remember } from "../../../state/view/preferences";
import { Button } from "../../kit/Button";
import { Scroller } from "../../kit/Scroller";
import styles from "./Guide.module.css";
import { Jumps, showGraph } from "./Jumps";
import { PrintedTables } from "./PrintedTables";
import { StopPicker } from "./StopPicker";
import { StopText } from "./StopText";
import { useScene } from "./useScene";

const OFFER_KEY = "pagerank-explorer:lesson-offered";

/** A lesson's stop or a teaching example's things to try; an article's walk has a tab of its own. */
export function Guide(): ReactNode {
  const { place, closed } = useWalk();
  if (closed) return null;
  return place && place.home?.kind !== "article" ? <Sheet place={place} /> : <Offer />;
}

function Offer(): ReactNode {
  const [answered, setAnswered] = useState(() => recall(OFFER_KEY) !== undefined);
  if (answered) return null;
  function answer(): void {
    remember(OFFER_KEY, "yes");
    setAnswered(true);
  }
  return (
    <div className={`panel ${styles.offer}`}>
      <Button
        icon={GraduationCap}
        kind="quiet"
        small
        onClick={() => {
          answer();
          startLesson();
        }}
      >
        Take the guided lesson
      </Button>
      <Button icon={X} label="Dismiss this offer" kind="quiet" small onClick={answer} />
    </div>
  );
}

function Sheet({ place }: { readonly place: Place }): ReactNode {
  const { walk, home, index } = place;
  const stop = walk.stops[index];
  const scene = useScene(place);
  const [foldedAt, setFoldedAt] = useState<Place>();
  const folded = foldedAt === place;
  useEffect(() => {
    if (!home) showGraph();
  }, [home, stop]);
  return (
    <section
      className={clsx("panel", styles.guide, !home && styles.lesson, folded && styles.folded)}
      aria-label="Guide"
    >
      <div className={styles.head}>
        <h2 className="clipped" title={walk.title}>
          {walk.title}
        </h2>
        <Button
          icon={RotateCcw}
          label="Set this stop up again"
          kind="quiet"
          small
          onClick={() => goTo({ ...place })}
        />
        <Button
          className={styles.fold}
          icon={folded ? ChevronUp : ChevronDown}
          label={folded ? "Unfold the guide" : "Fold the guide"}
          kind="quiet"
          small
          onClick={() => setFoldedAt(folded ? undefined : place)}
        />
        <Button icon={X} label="Close the guide" kind="quiet" small onClick={closeGuide} />
      </div>
      <StopPicker place={place} />
      <Scroller subject={stop} className={styles.body} label={`Stop ${index + 1} of ${walk.stops.length}`}>
        <StopText stop={stop} />
        <PrintedTables scene={scene} />
        {!home && index === walk.stops.length - 1 && (
          <Button small onClick={closeGuide}>
            Finish the lesson
          </Button>
        )}
      </Scroller>
      {!home && <Jumps />}
      <progress
        className={styles.progress}
        aria-label="Stops reached"
        value={index + 1}
        max={walk.stops.length}
      />
    </section>
  );
}
