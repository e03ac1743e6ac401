import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";
import styles from "./Scroller.module.css";

/** A box that the keyboard can scroll, whose foot fades while there is more below. */
export function Scroller({
  label,
  className,
  ...rest
}: ComponentProps<"div"> & { readonly label: string }): ReactNode {
  return (
    <div
      className={clsx(styles.scroller, className)}
      tabIndex={0}
      role="group"
      aria-label={label}
      {...rest}
    />
  );
}
