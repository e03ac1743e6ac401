import type { ReactNode } from "react";
import { useDoc } from "../../../state/document/document";
import styles from "./Formula.module.css";
import { formulaOf } from "./stepFormula";

/** Symbols are one or two letters; anything longer is a word. */
const withSymbols = (term: string): ReactNode[] =>
  term.split(/\b([a-z]{1,2})\b/i).map((part, place) => (place % 2 ? <var key={place}>{part}</var> : part));

/** One step, under the present settings. */
export function Formula(): ReactNode {
  const { terms, legend } = formulaOf(useDoc((doc) => doc.settings));
  return (
    <div className={styles.formula}>
      <p className={styles.terms}>
        {terms.map((term) => (
          <span key={term} className={term.includes("÷") ? styles.words : undefined}>
            {withSymbols(term)}
          </span>
        ))}
      </p>
      <p className={styles.legend}>
        {legend.map(([symbol, meaning]) => (
          <span key={symbol}>
            <var>{symbol}</var> {meaning}
          </span>
        ))}
      </p>
    </div>
  );
}
