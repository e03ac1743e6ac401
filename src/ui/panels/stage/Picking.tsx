import type { ReactNode } from "react";
import { setView, useView } from "../../../state/view/view";
import { Button } from "../../kit/Button";
import styles from "./Hint.module.css";

/** While a setting's pages are being picked: what to do, and the way out. */
export function Picking(): ReactNode {
  const picking = useView((view) => view.picking);
  if (!picking) return null;
  return (
    <div className={styles.picking}>
      <p>Click the pages where {picking === "teleport" ? "jumps land" : "rank starts"}</p>
      <Button small kind="primary" onClick={() => setView({ picking: undefined })}>
        Done
      </Button>
    </div>
  );
}
