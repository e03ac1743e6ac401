import clsx from "clsx";
import { ArrowLeft, ArrowRight } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import { stopAt, type LessonPlace } from "../../../state/lesson/place";
import { isEndless, nextStop, previousStop } from "../../../state/lesson/walk";
import { Button } from "../../kit/Button";
import { Scroller } from "../../kit/Scroller";
import { Credit } from "../charts/article/Credit";
import { StopText } from "../common/markdown/StopText";
import { Asked } from "./Asked";
import { Choice } from "./Choice";
import { MoreBelow } from "./MoreBelow";
import { Onwards } from "./Onwards";
import { Progress } from "./Progress";
import styles from "./StopWords.module.css";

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
        {stop.words && (
          <StopText place={place} choice={(list, render) => <Choice {...{ stop, list, render }} />} />
        )}
        {stop.view.ask && <Asked stop={stop} question={stop.view.ask} />}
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
          <Button kind="primary" disabled={isLast} onClick={() => nextStop(place)}>
            Next stop <ArrowRight aria-hidden />
          </Button>
        </div>
      )}
    </section>
  );
}
