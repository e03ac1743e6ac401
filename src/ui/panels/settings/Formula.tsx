import clsx from "clsx";
import type { ReactNode } from "react";
import { useDoc } from "../../../state/document/document";
import styles from "./Formula.module.css";
import { formulaOf } from "./stepFormula";

/** Symbols are one or two letters; anything longer is a word. */
const withSymbols = (term: string): ReactNode[] =>
  term.split(/\b([a-z]{1,2})\b/i).map((part, place) => (place % 2 ? <var key={place}>{part}</var> : part));

/** One step, under the present settings. */
export function Formula({ className }: { readonly className?: string }): ReactNode {
  const { terms, legend } = formulaOf(useDoc((doc) => doc.settings));
  return (
    <p
      className={clsx(styles.terms, className)}
      title={legend.map((entry) => entry.join(": ")).join("\n")}
      translate="no"
    >
      {terms.map((term) => (
        <span key={term} className={term.includes("÷") ? styles.words : undefined}>
          {withSymbols(term)}
        </span>
      ))}
    </p>
  );
}

/** What the formula's symbols stand for. `damping` is what d does. */
export function FormulaLegend({
  damping,
  withFormula,
}: {
  readonly damping: string;
  readonly withFormula: boolean;
}): ReactNode {
  const { legend } = formulaOf(useDoc((doc) => doc.settings));
  return (
    <div className={styles.legend}>
      {withFormula && <Formula className={styles.again} />}
      {[...legend, ["d", damping]].map(([symbol, meaning]) => (
        <span key={symbol}>
          <var translate="no">{symbol}</var> {meaning}
        </span>
      ))}
    </div>
  );
}
