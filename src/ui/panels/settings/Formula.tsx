import type { ReactNode } from "react";
import type { Settings } from "../../../rank/settings";
import styles from "./Settings.module.css";
import { formulaOf } from "./stepFormula";

export function Formula({ settings }: { readonly settings: Settings }): ReactNode {
  const { terms, legend } = formulaOf(settings);
  return (
    <div className={styles.formula}>
      <p className={styles.terms}>
        {terms.map((term) => (
          <span key={term}>
            {term.split(/([a-z]+)/i).map((part, place) => (place % 2 ? <var key={place}>{part}</var> : part))}
          </span>
        ))}
      </p>
      <p className={styles.legend}>{legend.replace(/(?<!·) /g, "\u00a0")}</p>
    </div>
  );
}
