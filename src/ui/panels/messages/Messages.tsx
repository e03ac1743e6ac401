import clsx from "clsx";
import { CircleAlert, Info, X } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import {
  showError,
  showNotice,
  useMessages,
  type LongTask,
  type Message,
} from "../../../state/view/messages";
import { Button } from "../../kit/Button";
import { useSize } from "../../kit/useSize";
import styles from "./Messages.module.css";

const BRIEF_MS = { plain: 3500, withMore: 10_000 };

export function Messages(): ReactNode {
  const { error, notice, task } = useMessages();
  const [held, setHeld] = useState(false);
  useEffect(() => {
    if (!notice?.brief || held) return;
    const timer = setTimeout(
      () => showNotice(),
      notice.action || notice.details?.length ? BRIEF_MS.withMore : BRIEF_MS.plain,
    );
    return () => clearTimeout(timer);
  }, [notice, held]);
  // For a view that makes room for them.
  const [ref, { height }] = useSize();
  useEffect(() => {
    const { style } = document.documentElement;
    if (height > 0) style.setProperty("--messages-height", `${height}px`);
    return () => void style.removeProperty("--messages-height");
  }, [height]);

  return (
    <div
      ref={ref}
      className={styles.messages}
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
    >
      {error && <Card message={error} isError dismiss={() => showError()} />}
      <div aria-live="polite">{notice && <Card message={notice} dismiss={() => showNotice()} />}</div>
      {task && <Progress task={task} />}
    </div>
  );
}

function Card({
  message,
  isError,
  dismiss,
}: {
  message: Message;
  isError?: boolean;
  dismiss: () => void;
}): ReactNode {
  const { text, details, action, otherAction } = message;
  return (
    <div className={clsx(styles.card, isError && styles.error)}>
      {isError ? <CircleAlert aria-hidden /> : <Info aria-hidden />}
      <div role={isError ? "alert" : undefined} className={styles.text}>
        <p>{text}</p>
        {details?.map((detail) => (
          <p key={detail} className="note">
            {detail}
          </p>
        ))}
      </div>
      {action && (
        <div className={styles.actions}>
          {[action, otherAction ?? []].flat().map(({ label, run }) => (
            <Button key={label} small onClick={run}>
              {label}
            </Button>
          ))}
        </div>
      )}
      <Button icon={X} label="Dismiss" kind="quiet" small onClick={dismiss} />
    </div>
  );
}

function Progress({ task }: { task: LongTask }): ReactNode {
  return (
    <div className={clsx(styles.card, styles.task)}>
      <p className={styles.text}>{task.text}…</p>
      <progress aria-label={task.text} value={task.progress} />
      <Button small onClick={task.cancel}>
        Cancel
      </Button>
    </div>
  );
}
