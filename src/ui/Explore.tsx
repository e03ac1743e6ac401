import clsx from "clsx";
import { useState, type ReactNode } from "react";
import { useView } from "../state/view";
import { Charts } from "./charts/Charts";
import { Splitter } from "./charts/Splitter";
import styles from "./Explore.module.css";
import { Header } from "./header/Header";
import { cssVariables } from "./kit/cssVariables";
import { Numbers } from "./ranks/Numbers";
import { SettingsPanel } from "./settings/SettingsPanel";
import { Stage } from "./stage/Stage";
import { TextEditor } from "./text/TextEditor";
import { Guide } from "./walks/Guide";

/** The usual page: settings, graph and numbers, with the charts below. */
export function Explore(): ReactNode {
  const enlarged = useView((view) => view.chartsEnlarged);
  const textOpen = useView((view) => view.textOpen);
  const [chartsHeight, setChartsHeight] = useState<number>();
  return (
    <div className={styles.page}>
      <Header />
      <main
        className={clsx(styles.regions, enlarged && styles.enlarged)}
        style={
          chartsHeight === undefined ? undefined : cssVariables({ "charts-height": `${chartsHeight}px` })
        }
      >
        <Stage className={styles.stage} />
        <Numbers className={styles.numbers} />
        <div className={clsx(styles.side, textOpen && styles.first)}>
          {textOpen ? <TextEditor /> : <Guide />}
          {!textOpen && <SettingsPanel />}
        </div>
        <div className={styles.charts}>
          {!enlarged && <Splitter onResize={setChartsHeight} />}
          <Charts />
        </div>
      </main>
    </div>
  );
}
