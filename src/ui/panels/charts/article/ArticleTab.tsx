import { ArrowRight, Undo2 } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import type { Stop } from "../../../../document/lesson/lesson";
import { chartOf } from "../../../../document/lesson/exhibits";
import { sameGraph } from "../../../../graph/graph";
import { sameSettings } from "../../../../rank/resolve";
import { useDoc } from "../../../../state/document/document";
import { findPlace, guidedPlace, stopAt, useWalk, type LessonPlace } from "../../../../state/lesson/place";
import { goTo } from "../../../../state/lesson/walk";
import { reportFailure } from "../../../../state/view/messages";
import { setView, TAB_IDS } from "../../../../state/view/view";
import { Button } from "../../../kit/Button";
import { Scroller } from "../../../kit/Scroller";
import { StopText } from "../../common/markdown/StopText";
import styles from "./Article.module.css";
import { Credit } from "./Credit";
import { Evidence } from "./Evidence";
import { StopPicker } from "./StopPicker";
import { useChanged } from "./useScene";

const CHANGES = {
  graph: ["This is no longer the article's graph.", "Restore its graph"],
  settings: ["The settings are no longer this stop's.", "Restore them"],
} as const;

export function ArticleTab(): ReactNode {
  const example = useDoc((doc) => doc.example);
  const walking = useWalk(({ place }) => place);
  const [found, setFound] = useState<LessonPlace>();
  useEffect(() => {
    if (!walking?.course.home) findPlace().then(setFound, reportFailure);
  }, [walking, example]);
  const place = walking?.course.home ? walking : found;
  return place?.course.home?.id === example && place && <Article place={place} />;
}

/** A stop that only tells of the graph or an equation stands beside the printed ranks that its scene leads to. */
function withNumbers(place: LessonPlace): Stop {
  const { doc, view, printed } = stopAt(place);
  const isPlain = !printed && !chartOf(view) && doc.kept.length === 0;
  const result = place.course.stops.find(
    (other) =>
      other.printed?.some(({ kind }) => kind === "ranks") &&
      sameGraph(other.doc.graph, doc.graph) &&
      sameSettings(other.doc.settings, doc.settings),
  );
  return (isPlain && result) || stopAt(place);
}

function Article({ place }: { readonly place: LessonPlace }): ReactNode {
  const { home, stops } = place.course;
  const stop = stopAt(place);
  const changed = useChanged(stop);
  const tab = TAB_IDS.find((id) => id === chartOf(stop.view));
  const numbered = withNumbers(place);
  const go = (index: number, view?: Stop["view"]): void =>
    goTo({ ...place, index }, { guided: guidedPlace() !== undefined, view });
  return (
    <div className={styles.article}>
      <div className={styles.reading}>
        <StopPicker place={place} onGo={go} />
        <Scroller subject={changed ?? stop} label={stop.title}>
          {changed && (
            <p className={styles.changed}>
              {CHANGES[changed][0]}
              <Button icon={Undo2} small onClick={() => go(place.index, numbered.view)}>
                {CHANGES[changed][1]}
              </Button>
            </p>
          )}
          <div className={styles.words} aria-live="polite">
            <StopText place={place} />
          </div>
        </Scroller>
      </div>
      <Evidence stop={numbered} fills />
      <div className={styles.foot}>
        {home?.source && <Credit {...home.source} />}
        {tab && (
          <Button small icon={ArrowRight} onClick={() => setView({ tab })}>
            More in {tab[0].toUpperCase() + tab.slice(1)}
          </Button>
        )}
        {home?.differences && (
          <div className={styles.differences} role="group" aria-label="Where the paper differs">
            <span className="note">Differences:</span>
            {Object.entries(home.differences).map(([label, name]) => {
              const there = stops.findIndex((each) => each.name === name);
              return (
                <Button
                  key={name}
                  small
                  title={stops[there].title}
                  aria-pressed={there === place.index}
                  onClick={() => go(there)}
                >
                  {label}
                </Button>
              );
            })}
          </div>
        )}
      </div>
    </div>
  );
}
