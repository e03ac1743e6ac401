import katex from "katex";
import "katex/dist/katex.min.css";
import { useEffect, useRef, type ReactNode } from "react";
import type { Settings } from "../../rank/settings";
import styles from "./Settings.module.css";
import { formulaOf } from "./stepFormula";

export function Formula({ settings }: { readonly settings: Settings }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const { tex, legend } = formulaOf(settings);
  useEffect(() => {
    if (element.current) katex.render(tex, element.current);
  }, [tex]);
  return (
    <div className={styles.formula}>
      <div ref={element} />
      <p className={styles.legend}>{legend.replace(/(?<!·) /g, "\u00a0")}</p>
    </div>
  );
}
