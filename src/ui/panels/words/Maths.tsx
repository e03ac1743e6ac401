import { useLayoutEffect, useRef, type ReactNode } from "react";
import { lazily } from "../../kit/lazily";
import styles from "./Words.module.css";

const useTypesetter = lazily(() => import("./typeset"));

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
    if (box.current) typesetter?.typeset(tex, box.current, display);
  }, [typesetter, tex, display]);
  // A wide formula scrolls, by keyboard too.
  return (
    <span ref={box} className={display ? styles.display : undefined} tabIndex={display ? 0 : undefined} />
  );
}
