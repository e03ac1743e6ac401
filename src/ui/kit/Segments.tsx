import type { ReactNode } from "react";
import { Button } from "./Button";
import styles from "./Segments.module.css";

interface Props<Value extends string> {
  readonly label: string;
  readonly options: readonly (readonly [value: Value, text: string, title?: string])[];
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

/** A row of joined buttons, one of which is pressed. */
export function Segments<Value extends string>({ label, options, value, onChange }: Props<Value>): ReactNode {
  return (
    <div className={styles.segments} role="group" aria-label={label}>
      {options.map(([option, text, title]) => (
        <Button
          key={option}
          small
          label={title}
          aria-pressed={option === value}
          onClick={() => onChange(option)}
        >
          {text}
        </Button>
      ))}
    </div>
  );
}
