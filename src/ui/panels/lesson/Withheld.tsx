import { EyeOff } from "lucide-react";
import type { ReactNode } from "react";
import styles from "./Shown.module.css";

export function Withheld({ what }: { readonly what: string }): ReactNode {
  return (
    <p className={`note ${styles.withheld}`}>
      <EyeOff aria-hidden /> {what} appears once the question is answered.
    </p>
  );
}
