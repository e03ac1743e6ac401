import type { ComponentProps, ReactNode } from "react";
import { act } from "../../../../state/lesson/act";
import { stopAt, type LessonPlace } from "../../../../state/lesson/place";
import { Words } from "./Words";
import styles from "./Words.module.css";

interface Props extends Pick<ComponentProps<typeof Words>, "choice"> {
  readonly place: LessonPlace;
}

/** A stop's words, with a button for each action. A claim reads as plain words. */
export function StopText({ place, choice }: Props): ReactNode {
  const { words, actions = [] } = stopAt(place);
  const action = (fragment: string, label: ReactNode): ReactNode =>
    actions.includes(fragment) ? (
      <button type="button" className={styles.action} onClick={() => act(place, fragment)}>
        {label}
      </button>
    ) : (
      label
    );
  return <Words text={words} choice={choice} action={action} />;
}
