import clsx from "clsx";
import { useState, type ReactNode } from "react";
import { useView } from "../../state/view/view";
import { cssVariables } from "../kit/cssVariables";
import { Header } from "../panels/header/Header";
import { Numbers } from "../panels/numbers/Numbers";
import { SettingsPanel } from "../panels/settings/SettingsPanel";
import { Stage } from "../panels/stage/Stage";
import { Charts } from "../panels/tabs/Charts";
import { TextEditor } from "../panels/text/TextEditor";
import { Guide } from "../panels/walks/Guide";
import styles from "./Explore.module.css";
import { Splitter } from "./Splitter";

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
