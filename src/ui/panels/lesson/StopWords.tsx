import clsx from "clsx";
import { ArrowLeft, ArrowRight } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import { ROUND } from "../../../content/lessons/practice";
import { stopAt, type LessonPlace } from "../../../state/lesson/place";
import { goTo, isEndless, nextStop, previousStop } from "../../../state/lesson/walk";
import { exploreGraph } from "../../../state/sharing/address";
import { Button } from "../../kit/Button";
import { lazyPart } from "../../kit/lazily";
import { Scroller } from "../../kit/Scroller";
import { Credit } from "../charts/article/Credit";
import { StopText } from "../common/markdown/StopText";
import { Asked } from "./Asked";
import { Choice } from "./Choice";
import { MoreBelow } from "./MoreBelow";
import { Onwards } from "./Onwards";
import { Progress } from "./Progress";
import styles from "./StopWords.module.css";

const Summary = lazyPart(() => import("./Summary"), "Summary");

interface Props {
  readonly place: LessonPlace;
  readonly className?: string;
  /** In a figure, the lesson leads nowhere else. */
  readonly embedded: boolean;
}

/** The stop's title, words and question, and the way to the next. */
export function StopWords({ place, className, embedded }: Props): ReactNode {
  const { course, index } = place;
  const stop = stopAt(place);
  const isLast = index === course.stops.length - 1 && !isEndless(course);
  const sumsUp = course.keys && (isEndless(course) ? (index + 1) % ROUND === 0 : isLast);
  const heading = useRef<HTMLHeadingElement>(null);
  const shown = useRef(stop);

  // A screen reader and the keyboard both go on from the new stop's title.
  useEffect(() => {
    if (shown.current === stop && embedded) return;
    shown.current = stop;
    heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [stop, embedded]);

  return (
    <section className={clsx("panel", styles.stop, className)} aria-label="Lesson">
      {course.keys && <Progress place={place} />}
      <Scroller key={index} subject={stop} className={styles.body} label="The words of this stop">
        <h2 ref={heading} tabIndex={-1} dir="auto">
          {stop.title}
        </h2>
        {stop.slips?.map((slip) => (
          <p key={slip} className="trouble">
            {slip}
          </p>
        ))}
        {sumsUp && <Summary place={place} slot="before" />}
        {stop.words && (
          <StopText place={place} choice={(list, render) => <Choice {...{ stop, list, render }} />} />
        )}
        {stop.view.ask && <Asked stop={stop} question={stop.view.ask} />}
        {sumsUp && <Summary place={place} slot="after" />}
        {index === 0 && course.home?.source && <Credit {...course.home.source} />}
        {isLast && !embedded && <Onwards course={course} />}
      </Scroller>
      {course.keys && (
        <div className={styles.steps}>
          <Button
            icon={ArrowLeft}
            label="Previous stop"
            disabled={index === 0}
            onClick={() => previousStop(place)}
          >
            <span>Previous</span>
          </Button>
          <MoreBelow />
          {!isLast ? (
            <Button kind="primary" onClick={() => nextStop(place)}>
              Next stop <ArrowRight aria-hidden />
            </Button>
          ) : embedded ? (
            index > 0 && (
              <Button key="end" onClick={() => goTo({ course, index: 0 })}>
                First stop
              </Button>
            )
          ) : (
            <Button key="end" title="Leave the lesson, with this graph open" onClick={exploreGraph}>
              Finish
            </Button>
          )}
        </div>
      )}
    </section>
  );
}
