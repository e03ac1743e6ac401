import { Maximize2, Minimize2 } from "lucide-react";
import { Tabs } from "radix-ui";
import type { ComponentType, MouseEvent, ReactNode } from "react";
import { isArticle } from "../../../content/examples";
import { useDoc } from "../../../state/document/document";
import { setView, TAB_IDS, useView, type TabId } from "../../../state/view/view";
import { Button } from "../../kit/Button";
import { Fence } from "../../kit/Fence";
import { CompareTab } from "../compare/CompareTab";
import { ConvergenceTab } from "../convergence/ConvergenceTab";
import { DampingTab } from "../damping/DampingTab";
import { MatrixTab } from "../matrix/MatrixTab";
import { StepsTab } from "../steps/StepsTab";
import { ArticleTab } from "../walks/ArticleTab";
import styles from "./Charts.module.css";

const TABS: Record<TabId, readonly [label: string, ComponentType]> = {
  convergence: ["Convergence", ConvergenceTab],
  damping: ["Damping", DampingTab],
  compare: ["Compare", CompareTab],
  matrix: ["Matrix", MatrixTab],
  steps: ["Steps", StepsTab],
  article: ["Article", ArticleTab],
};

/** After a click, Space and the arrows should go on playing. The keyboard's own way through the tabs is untouched. */
const leaveIfClicked = ({ detail, currentTarget }: MouseEvent<HTMLElement>): void => {
  if (detail > 0) currentTarget.blur();
};

export function Charts(): ReactNode {
  const hasArticle = useDoc(isArticle);
  const hasNodes = useDoc(({ graph }) => graph.ids.length > 0);
  const enlarged = useView((view) => view.chartsEnlarged);
  const offered = TAB_IDS.filter((id) => id !== "article" || hasArticle);
  const tab = useView((view) => (offered.includes(view.tab) ? view.tab : "convergence"));
  const [, Content] = TABS[tab];
  return (
    <Tabs.Root asChild value={tab} onValueChange={(id) => setView({ tab: id as TabId })}>
      <section className={`panel ${styles.charts}`} aria-label="Charts">
        <div className={styles.head}>
          <Tabs.List className={styles.tabs} aria-label="Charts">
            {offered.map((id) => (
              <Tabs.Trigger key={id} value={id} onClick={leaveIfClicked}>
                {TABS[id][0]}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          <Button
            className={styles.enlarge}
            icon={enlarged ? Minimize2 : Maximize2}
            label={enlarged ? "Shrink the charts" : "Enlarge the charts"}
            kind="quiet"
            small
            onClick={() => setView({ chartsEnlarged: !enlarged })}
          />
        </div>
        <Tabs.Content value={tab} className={styles.content}>
          <Fence key={tab}>
            {hasNodes || tab === "article" ? (
              <Content />
            ) : (
              <p className="note">Add a page or two, and the charts follow.</p>
            )}
          </Fence>
        </Tabs.Content>
      </section>
    </Tabs.Root>
  );
}
