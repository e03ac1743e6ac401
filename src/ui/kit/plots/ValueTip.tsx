import clsx from "clsx";
import type { CSSProperties, ReactNode } from "react";
import { cssVariables } from "../cssVariables";
import styles from "./ValueTip.module.css";

export interface TipRow {
  readonly label?: string;
  readonly value: string;
  /** A node's colour, for a dot before the label. */
  readonly colour?: string;
}

interface Props {
  readonly heading: string;
  readonly rows: readonly TipRow[];
  readonly className?: string;
  readonly style?: CSSProperties;
}

/** The exact values under the pointer. */
export function ValueTip({ heading, rows, className, style }: Props): ReactNode {
  return (
    <div className={clsx(styles.tip, className)} data-wide={rows.length > 6} style={style}>
      <b>{heading}</b>
      {rows.map(({ label, value, colour }, place) => (
        <p key={place}>
          {colour && <span className="dot" style={cssVariables({ colour })} />}
          <bdi className="clipped">{label}</bdi>
          {value}
        </p>
      ))}
    </div>
  );
}
