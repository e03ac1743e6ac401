import clsx from "clsx";
import { useState, type ReactNode } from "react";
import { useRuns } from "../../state/runs/runs";
import { useView } from "../../state/view/view";
import { cssVariables } from "../kit/cssVariables";
import { useMedia } from "../kit/useMedia";
import { useSideBySide } from "../panels/stage/graph/Graph";
import { Header } from "../panels/header/Header";
import { Intro } from "../panels/lesson/Intro";
import { Numbers } from "../panels/numbers/Numbers";
import { useLongNames } from "../panels/numbers/ranks/useLongNames";
import { KeptRuns } from "../panels/common/runs/KeptRuns";
import { DampingControl } from "../panels/settings/DampingControl";
import { SettingsPanel } from "../panels/settings/SettingsPanel";
import { Stage } from "../panels/stage/Stage";
import { Charts } from "../panels/charts/Charts";
import { TextEditor } from "../panels/stage/textEditor/TextEditor";
import { WalkOffer } from "../panels/lesson/WalkOffer";
import styles from "./Explore.module.css";
import { Splitter } from "./Splitter";

/** Too small for everything on one screen. The style sheets draw the same line. */
const SMALL_SCREEN = "(width < 940px), (height < 520px)";

const ROOM_FOR_SIX_ROWS = "(width < 940px), (height >= 740px)";

/** The usual page: settings, graph and numbers, with the charts below. */
export function Explore(): ReactNode {
  const small = useMedia(SMALL_SCREEN);
  const enlarged = useView((view) => view.chartsEnlarged) && !small;
  const textOpen = useView((view) => view.textOpen);
  const runCount = useRuns(({ runs }) => runs.length);
  const nodeCount = useRuns(({ graph }) => graph.ids.length);
  const selected = useView(({ selection }) => selection.nodes.length + selection.links.length > 0);
  const mostRows = useMedia(ROOM_FOR_SIX_ROWS) ? 6 : 4;
  // It has the room that the table leaves, until Why needs it.
  const introduced = runCount === 1 && nodeCount <= mostRows && (small || !(selected || enlarged));
  const longNames = useLongNames();
  const comparing = useSideBySide() && !enlarged;
  const [chartsHeight, setChartsHeight] = useState<number>();
  return (
    <div className={styles.page}>
      <Header />
      <main
        className={clsx(
          styles.regions,
          enlarged && styles.enlarged,
          comparing && styles.comparing,
          runCount <= 3 && styles.fewRuns,
          longNames && styles.longNames,
        )}
        style={cssVariables({
          runs: runCount,
          ...(chartsHeight !== undefined && { "charts-height": `${chartsHeight}px` }),
        })}
      >
        <Stage
          className={styles.stage}
          size={small ? "small" : "normal"}
          alone={enlarged}
          editable
          tools="folded"
        >
          {small && <DampingControl inline />}
        </Stage>
        <div className={styles.side}>
          <WalkOffer />
          {textOpen ? (
            <TextEditor />
          ) : (
            <>
              <SettingsPanel className={styles.settings} without={small ? ["d"] : []} />
              <div className={`panel ${styles.runs}`}>
                <KeptRuns />
              </div>
            </>
          )}
        </div>
        <div className={styles.results}>
          {introduced && <Intro className={styles.intro} />}
          <Numbers className={styles.numbers} short={comparing} />
        </div>
        <div className={styles.charts}>
          {!enlarged && !small && <Splitter onResize={setChartsHeight} />}
          <Charts enlargeable={!small} />
        </div>
      </main>
    </div>
  );
}
