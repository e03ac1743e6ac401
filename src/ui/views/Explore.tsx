import clsx from "clsx";
import { useState, type ReactNode } from "react";
import { useDoc } from "../../state/document/document";
import { useWalk } from "../../state/lesson/place";
import { isBig, useDrawn } from "../../state/runs/drawn";
import { useRuns } from "../../state/runs/runs";
import { hasSelection, useView } from "../../state/view/view";
import { cssVariables } from "../kit/cssVariables";
import { useMedia } from "../kit/useMedia";
import { useSideBySide } from "../panels/stage/graph/Graph";
import { Header } from "../panels/header/Header";
import { Intro } from "../panels/lesson/Intro";
import { Numbers } from "../panels/numbers/Numbers";
import { useLongNames } from "../panels/numbers/ranks/useLongNames";
import { DampingControl } from "../panels/settings/DampingControl";
import { SettingsBar } from "../panels/settings/SettingsBar";
import { Stage } from "../panels/stage/Stage";
import { Charts } from "../panels/charts/Charts";
import { TextEditor } from "../panels/stage/textEditor/TextEditor";
import { WalkOffer } from "../panels/lesson/WalkOffer";
import styles from "./Explore.module.css";
import { Splitter } from "./Splitter";

/** Too small for everything on one screen. The style sheets draw the same line. */
const SMALL_SCREEN = "(width < 940px), (height < 520px)";

/** A longer table has more use for the room. */
const MOST_INTRODUCED = 6;

/** The usual page: the settings along the top, the graph on the left, and the numbers over the charts on the right. */
export function Explore(): ReactNode {
  const small = useMedia(SMALL_SCREEN);
  const enlarged = useView((view) => view.chartsEnlarged) && !small;
  const textOpen = useView((view) => view.textOpen);
  const runCount = useRuns(({ runs }) => runs.length);
  const nodeCount = useRuns(({ graph }) => graph.ids.length);
  const personalised = useDoc(({ settings }) => settings.teleport !== "");
  const selected = useView(hasSelection);
  const longNames = useLongNames();
  const leftLesson = useWalk(({ back }) => back !== undefined);
  // It has the room that the table leaves, until Why needs it.
  const introduced =
    !leftLesson &&
    runCount === 1 &&
    nodeCount <= MOST_INTRODUCED &&
    (small || !(selected || enlarged || personalised || longNames));
  const comparing = useSideBySide() && !enlarged;
  const ordering = useDrawn(({ graph }) => isBig(graph)) && runCount > 1 && !comparing && !enlarged;
  const [chartsHeight, setChartsHeight] = useState<number>();

  return (
    <div className={styles.page}>
      <Header>{!small && <WalkOffer />}</Header>
      <main
        className={clsx(
          styles.regions,
          enlarged && styles.enlarged,
          ordering && styles.ordering,
          comparing && runCount <= 4 && styles.comparing,
        )}
        style={cssVariables(chartsHeight === undefined ? {} : { "charts-height": `${chartsHeight}px` })}
      >
        {!small && <SettingsBar className={styles.settings} />}
        <Stage
          className={styles.stage}
          size={small ? "small" : "normal"}
          alone={enlarged}
          editable
          tools="folded"
        >
          {small && <DampingControl inline />}
        </Stage>
        {small && <WalkOffer />}
        <div className={styles.results} data-sized={chartsHeight !== undefined} data-text={textOpen}>
          <div className={styles.numbers}>
            {textOpen ? <TextEditor /> : introduced && <Intro className={styles.intro} />}
            <Numbers
              className={styles.table}
              short={comparing || textOpen || (introduced && !small)}
              beside={!textOpen}
            />
          </div>
          {small && <SettingsBar without={["d"]} />}
          <div className={styles.charts}>
            {!enlarged && !small && <Splitter onResize={setChartsHeight} />}
            <Charts enlargeable={!small} />
          </div>
        </div>
      </main>
    </div>
  );
}
