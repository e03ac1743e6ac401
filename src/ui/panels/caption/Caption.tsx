import { useMemo, type ReactNode } from "react";
import { nodeOf } from "../../../graph/graph";
import { captionOf } from "../../../picture/captions";
import { usePlayhead } from "../../../state/playhead/playhead";
import { useCurrentRun } from "../../../state/runs/runs";
import { useView } from "../../../state/view/view";
import styles from "./Caption.module.css";
import { useOccasion } from "./useOccasion";

export function Caption(): ReactNode {
  const run = useCurrentRun();
  const occasion = useOccasion(run);
  const hidden = useView((view) => view.numbersHidden);
  const selected = useView(({ selection }) => selection.nodes[0]);
  const moving = usePlayhead(({ playing, goal }) => playing || goal !== undefined);
  const text = useMemo(() => {
    const node = selected === undefined ? -1 : nodeOf(run.graph, selected);
    return captionOf(run, { ...occasion, hidden, node: node < 0 ? undefined : node });
  }, [run, occasion, hidden, selected]);
  return (
    <p
      role="note"
      aria-label="Caption"
      aria-live={moving ? "off" : "polite"}
      className={`figures ${styles.caption}`}
    >
      {text}
    </p>
  );
}
