import { EyeOff, X } from "lucide-react";
import { Tabs } from "radix-ui";
import { useState, type ReactNode } from "react";
import { CLICKER_COMMANDS } from "../../state/commands/presenting";
import { useDoc } from "../../state/document/document";
import { useRuns } from "../../state/runs/runs";
import { setView, useView, type TabId } from "../../state/view/view";
import { Button } from "../kit/Button";
import { cssVariables } from "../kit/cssVariables";
import { TabRow } from "../kit/TabRow";
import { CommandButton } from "../panels/common/commands/CommandButton";
import { Numbers } from "../panels/numbers/Numbers";
import { CompareButtons } from "../panels/common/runs/KeptRuns";
import { DampingControl } from "../panels/settings/DampingControl";
import { SettingControl } from "../panels/settings/SettingControl";
import { SettingsBar } from "../panels/settings/SettingsBar";
import { useSideBySide } from "../panels/stage/graph/Graph";
import { Stage } from "../panels/stage/Stage";
import { ChartTab, useChartTabs } from "../panels/charts/ChartTab";
import { RunStatus } from "../panels/stage/transport/RunStatus";
import { Transport } from "../panels/stage/transport/Transport";
import styles from "./Present.module.css";
import { usePresenting } from "./usePresenting";

/** What stands beside the graph. */
type Beside = "nothing" | "ranks" | "chart" | "settings";

const { hide } = CLICKER_COMMANDS;

/** The page for a projector. */
export function Present(): ReactNode {
  usePresenting();
  const title = useDoc((doc) => doc.title);
  const hidden = useView((view) => view.numbersHidden);
  const runCount = useRuns(({ runs }) => runs.length);
  const { tabs, open } = useChartTabs();
  const [chosen, setChosen] = useState<Beside>(useSideBySide() ? "nothing" : "ranks");
  // A chart would give the next step away. The matrix is what a class works it out from.
  const beside = hidden && !(chosen === "chart" && open === "matrix") ? "ranks" : chosen;
  const tab = beside === "chart" ? open : beside;

  function choose(id: string): void {
    const isChart = tabs.some(([each]) => each === id);
    setView({
      numbersHidden: hidden && ["matrix", "ranks"].includes(id),
      ...(isChart && { tab: id as TabId }),
    });
    setChosen(isChart ? "chart" : (id as Beside));
  }

  return (
    <Tabs.Root asChild value={tab} onValueChange={choose}>
      <main className={styles.present} data-beside={beside} style={cssVariables({ runs: runCount })}>
        <div className={styles.top}>
          <h1 className="clipped">{title}</h1>
          <TabRow
            label="Show"
            tabs={[["nothing", "Graph"], ["ranks", "Ranks"], ...tabs, ["settings", "Settings"]]}
          />
          <Button
            icon={EyeOff}
            label={hide.label}
            title={`${hide.label} (${hide.keys[0]})`}
            kind="quiet"
            aria-pressed={hidden}
            onClick={hide.run}
          />
          <CommandButton command="export" kind="quiet" />
          <CommandButton command="share" kind="quiet" />
          <CommandButton command="theme" kind="quiet" />
          <CommandButton command="present" icon={X} label="Stop presenting" kind="quiet" />
        </div>
        <Tabs.Content value={tab} className={styles.shown} tabIndex={-1}>
          <Stage size={beside === "chart" ? "normal" : "large"} editable back transport="apart" />
          {beside === "ranks" && (
            <Numbers
              brief
              short={runCount === 1 || hidden}
              charted={runCount === 1 && !hidden}
              predict={hidden}
            />
          )}
          {beside === "settings" && <SettingsBar without={["d", "weights", "compare"]} />}
          {beside === "chart" && (
            <div className={`panel ${styles.chart}`}>
              <h2 className="spoken">Charts</h2>
              <ChartTab />
            </div>
          )}
        </Tabs.Content>
        <section className={`panel ${styles.controls}`} aria-label="Playing">
          <Transport />
          <DampingControl inline />
          <SettingControl name="weights" short="Weights" />
          <CompareButtons />
          <RunStatus />
        </section>
      </main>
    </Tabs.Root>
  );
}
