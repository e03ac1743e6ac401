import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import type { LessonPlace } from "../../../../state/lesson/place";
import { Button } from "../../../kit/Button";
import styles from "./Stop.module.css";

interface Props {
  readonly place: LessonPlace;
  readonly onGo: (index: number) => void;
}

/** Back, on, or straight to any stop. At either end a button stays focusable, so the keyboard keeps its place. */
export function StopPicker({ place, onGo }: Props): ReactNode {
  const { stops } = place.course;
  const go = (index: number): void => void (index in stops && onGo(index));
  return (
    <div className={styles.picker}>
      <Button
        icon={ChevronLeft}
        label="Previous stop"
        small
        aria-disabled={place.index === 0}
        onClick={() => go(place.index - 1)}
      />
      <div className={styles.menu}>
        <select aria-label="Stop" value={place.index} onChange={({ target }) => go(Number(target.value))}>
          {stops.map(({ title }, index) => (
            <option key={index} value={index}>
              {index + 1}. {title}
            </option>
          ))}
        </select>
        {/* A select cuts its text short, where this can take two lines. */}
        <span aria-hidden>
          {place.index + 1}. {stops[place.index].title}
        </span>
      </div>
      <Button
        icon={ChevronRight}
        label="Next stop"
        kind="primary"
        small
        aria-disabled={place.index === stops.length - 1}
        onClick={() => go(place.index + 1)}
      />
    </div>
  );
}
