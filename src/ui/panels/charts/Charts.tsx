import { Maximize2, Minimize2 } from "lucide-react";
import { Tabs } from "radix-ui";
import type { ReactNode } from "react";
import { setView, useView, type TabId } from "../../../state/view/view";
import { Button } from "../../kit/Button";
import { TabRow } from "../../kit/TabRow";
import styles from "./Charts.module.css";
import { ChartTab, useChartTabs } from "./ChartTab";

export function Charts({ enlargeable }: { readonly enlargeable?: boolean }): ReactNode {
  const { tabs, open } = useChartTabs();
  const enlarged = useView((view) => view.chartsEnlarged);
  return (
    <Tabs.Root asChild value={open} onValueChange={(id) => setView({ tab: id as TabId })}>
      <section className={`panel ${styles.charts}`} aria-label="Charts">
        <div className={styles.head}>
          <TabRow label="Charts" tabs={tabs} />
          {enlargeable && (
            <Button
              icon={enlarged ? Minimize2 : Maximize2}
              label={enlarged ? "Shrink the charts" : "Enlarge the charts"}
              kind="quiet"
              small
              onClick={() => setView({ chartsEnlarged: !enlarged })}
            />
          )}
        </div>
        <Tabs.Content value={open} className={styles.content}>
          <ChartTab />
        </Tabs.Content>
      </section>
    </Tabs.Root>
  );
}
