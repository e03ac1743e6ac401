import { useLayoutEffect, useRef, type ReactNode } from "react";
import { lazily } from "../../../kit/lazily";
import styles from "./Words.module.css";

const useTypesetter = lazily(() => import("./typeset"));

const SMALLEST = 0.62;

/** Shrinks a formula to the width of its box, as that changes and as the fonts arrive. Returns the way to stop. */
function keepFitted(box: HTMLElement): () => void {
  function fit(): void {
    const formula = box.firstElementChild as HTMLElement | null;
    if (!formula) return;
    formula.style.fontSize = "";
    const part = box.clientWidth / box.scrollWidth;
    if (part < 1) formula.style.fontSize = `${Math.max(SMALLEST, 0.98 * part)}em`;
  }
  // A change of height from within an observer would be reported as a loop.
  const observer = new ResizeObserver(() => requestAnimationFrame(fit));
  observer.observe(box);
  document.fonts.addEventListener("loadingdone", fit);
  fit();
  return () => {
    observer.disconnect();
    document.fonts.removeEventListener("loadingdone", fit);
  };
}

export function Maths({
  tex,
  display = false,
}: {
  readonly tex: string;
  readonly display?: boolean;
}): ReactNode {
  const typesetter = useTypesetter();
  const box = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (!box.current || !typesetter) return;
    typesetter.typeset(tex, box.current, display);
    if (display) return keepFitted(box.current);
  }, [typesetter, tex, display]);
  // A formula that is still too wide scrolls, by keyboard too.
  return (
    <span
      ref={box}
      dir="ltr"
      translate="no"
      className={display ? styles.display : undefined}
      tabIndex={display ? 0 : undefined}
    />
  );
}
