import type { ReactNode } from "react";
import { SETTINGS, type Setting, type SettingKey } from "../../../rank/settings";
import styles from "./Settings.module.css";

export function Label({ name, htmlFor }: { readonly name: SettingKey; readonly htmlFor: string }): ReactNode {
  const { label, term, help }: Setting = SETTINGS[name];
  return (
    <label className="heading" htmlFor={htmlFor} title={help}>
      {label} {term && <span className={styles.term}>({term})</span>}
    </label>
  );
}
