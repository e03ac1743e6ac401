import type { ReactNode } from "react";
import { SETTINGS, type Setting, type SettingKey } from "../../../rank/settings";
import styles from "./Settings.module.css";

interface Props {
  readonly name: SettingKey;
  readonly htmlFor: string;
  /** What is seen, where room is short. The control keeps its whole name. */
  readonly short?: string;
}

export function Label({ name, htmlFor, short }: Props): ReactNode {
  const { label, term, help }: Setting = SETTINGS[name];
  return (
    <label className={styles.label} htmlFor={htmlFor} title={help}>
      {short && <span aria-hidden>{short}</span>}
      <span className={short === undefined ? undefined : "spoken"}>
        {term ? `${label} (${term})` : label}
      </span>
    </label>
  );
}
