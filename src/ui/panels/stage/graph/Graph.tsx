import type { ReactNode } from "react";
import { isTurned } from "../../../../picture/figure";
import { isBig, useDrawn } from "../../../../state/runs/drawn";
import { useCurrentRun, useRuns } from "../../../../state/runs/runs";
import { useView } from "../../../../state/view/view";
import { DrawnPart } from "./DrawnPart";
import styles from "./Graph.module.css";
import { GraphEditor } from "./GraphEditor";
import { Picture } from "./Picture";
import { SideBySide } from "./SideBySide";
import type { PictureSize } from "./surface";

interface Props {
  /** Otherwise it takes no wheel, drag or key, which stay with the page around it. */
  readonly editable?: boolean;
  readonly size?: PictureSize;
  /** Where there is room for one picture only: the current run's. */
  readonly alone?: boolean;
}

export function useSideBySide(): boolean {
  const several = useRuns(({ runs }) => runs.length > 1);
  const crowd = useDrawn(({ graph, drawnGroups }) => isBig(graph) && !drawnGroups);
  return useView(({ sideBySide }) => (crowd ? sideBySide === "always" : sideBySide !== false)) && several;
}

/** The graph at the playhead, or one for each run. It fills the room that it is given. */
export function Graph({ editable = false, size = "normal", alone = false }: Props): ReactNode {
  const sideBySide = useSideBySide() && !alone;
  const ofGroups = useDrawn(({ drawnGroups }) => drawnGroups !== undefined);
  const turned = isTurned(useCurrentRun().settings) && !sideBySide;
  return (
    <div className={styles.graph}>
      <DrawnPart turned={turned} />
      {sideBySide ? (
        <SideBySide size={size} />
      ) : editable && !ofGroups ? (
        <GraphEditor size={size} />
      ) : (
        <Picture size={size} />
      )}
    </div>
  );
}
