import type { ReactNode } from "react";
import { Button } from "../../kit/Button";
import type { Job } from "../../kit/useJob";
import styles from "./Import.module.css";

interface Props {
  readonly job: Job<"tryFile">;
  /** The ids of notices that tell what is shown already. */
  readonly without?: readonly string[];
  readonly chooseWay: (id: string) => void;
}

/** What a reading gives, or why it is refused; and where it is in doubt, the next best. */
export function Outcome({ job: { result, error, busy }, without = [], chooseWay }: Props): ReactNode {
  return (
    <div className={styles.outcome} aria-live="polite" aria-busy={busy}>
      {error ? (
        <p role="alert" className="trouble">
          {error}
        </p>
      ) : (
        <b>{result?.summary ?? "Reading…"}</b>
      )}
      {result?.notices
        .filter(({ id }) => !without.includes(id))
        .map(({ text }) => (
          <p key={text} className="note">
            {text}
          </p>
        ))}
      {result?.rivals?.map(({ id, way }) => (
        <Button key={id} onClick={() => chooseWay(id)}>{`Read as ${way}`}</Button>
      ))}
    </div>
  );
}
