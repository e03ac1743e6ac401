import type { ReactNode } from "react";
import type { Stop } from "../../../document/lesson/lesson";
import styles from "./Stop.module.css";

export function StopText({ stop }: { readonly stop: Stop }): ReactNode {
  return (
    <div className={styles.text} aria-live="polite">
      <p>{stop.text}</p>
      {stop.task && (
        <p className={styles.task}>
          <b>Try it.</b> {stop.task}
        </p>
      )}
    </div>
  );
}
