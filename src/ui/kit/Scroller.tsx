import clsx from "clsx";
import { useEffect, useRef, type ReactNode } from "react";
import styles from "./Scroller.module.css";

interface Props {
  readonly label: string;
  readonly className?: string;
  /** What it shows. When that changes, it goes back to the top. */
  readonly subject?: unknown;
  readonly children: ReactNode;
}

/** A box that the keyboard can scroll, whose foot fades while there is more below. */
export function Scroller({ label, className, subject, children }: Props): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => void box.current?.scrollTo(0, 0), [subject]);
  return (
    <div ref={box} className={clsx(styles.scroller, className)} tabIndex={0} role="group" aria-label={label}>
      {children}
    </div>
  );
}
