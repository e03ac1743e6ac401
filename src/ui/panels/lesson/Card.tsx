import { useEffect, useRef, type ReactNode } from "react";
import type { Verdict } from "../../../study/marking/question";
import styles from "./Question.module.css";

interface Props {
  readonly onCheck: () => void;
  readonly verdict?: Pick<Verdict, "right">;
  /** What follows "Right" or "Not yet". */
  readonly reply?: ReactNode;
  readonly children: ReactNode;
  readonly foot?: ReactNode;
}

/** What every kind of question has: its fields, and the verdict on them. */
export function Card({ onCheck, verdict, reply, children, foot }: Props): ReactNode {
  const status = useRef<HTMLDivElement>(null);
  const seen = useRef(verdict);
  useEffect(() => {
    if (verdict && verdict !== seen.current) status.current?.scrollIntoView({ block: "nearest" });
  }, [verdict]);
  return (
    // A sandboxed frame submits no form, so this is none.
    <div
      className={styles.card}
      data-right={verdict?.right}
      onKeyDown={(event) => event.key === "Enter" && event.target instanceof HTMLInputElement && onCheck()}
    >
      {children}
      <div ref={status} role="status" aria-label="Verdict" className={styles.verdict}>
        {verdict && (
          <>
            <strong>{verdict.right ? "Right." : "Not yet."}</strong> {reply}
          </>
        )}
      </div>
      {foot}
    </div>
  );
}
