import { X } from "lucide-react";
import { useEffect, useId, useRef, type ReactNode } from "react";
import { openDialog } from "../../state/view/view";
import { Button } from "../kit/Button";
import styles from "./Dialog.module.css";

interface Props {
  readonly title: string;
  /** The most that it takes, in pixels at the usual size of text. */
  readonly width?: number;
  readonly footer?: ReactNode;
  readonly children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, width = 560, footer, children }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    return () => {
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
  }, []);

  return (
    <dialog
      ref={dialog}
      className={styles.dialog}
      style={{ width: `${width / 16}rem` }}
      aria-labelledby={titleId}
      onClose={() => openDialog()}
      onMouseDown={({ target }) => target === dialog.current && openDialog()}
    >
      <div className={styles.head}>
        <h2 id={titleId}>{title}</h2>
        <Button icon={X} label="Close" kind="quiet" onClick={() => openDialog()} />
      </div>
      <div className={styles.body} tabIndex={0}>
        {children}
      </div>
      {footer && <div className={styles.foot}>{footer}</div>}
    </dialog>
  );
}
