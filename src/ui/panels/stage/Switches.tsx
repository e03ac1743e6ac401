import { LayoutGrid, Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { useRuns } from "../../../state/runs/runs";
import { setView, useView } from "../../../state/view/view";
import { Button } from "../../kit/Button";
import styles from "./Tools.module.css";

/** Brings out the drawing tools and, with several runs, goes back to side by side. */
export function Switches({ sideBySide }: { readonly sideBySide: boolean }): ReactNode {
  const several = useRuns(({ runs }) => runs.length > 1);
  const drawing = useView((view) => view.drawing) && !sideBySide;
  return (
    <>
      {several && !sideBySide && (
        <Button
          small
          icon={LayoutGrid}
          label="Side by side"
          className={styles.switch}
          onClick={() => setView({ sideBySide: "always", chartsEnlarged: false })}
        >
          <span>Side by side</span>
        </Button>
      )}
      <Button
        small
        icon={Pencil}
        label="Edit the graph"
        className={styles.switch}
        aria-pressed={drawing}
        onClick={() =>
          setView({
            drawing: !drawing,
            tool: "move",
            draw: undefined,
            selectedGroup: undefined,
            ...(several && { sideBySide: false }),
          })
        }
      >
        <span>Edit</span>
      </Button>
    </>
  );
}
