import type { ComponentType, ReactNode } from "react";
import { isArticle } from "../../../content/examples";
import { useDoc } from "../../../state/document/document";
import { TAB_IDS, useView, type TabId } from "../../../state/view/view";
import { Fence } from "../../kit/Fence";
import { CompareTab } from "../compare/CompareTab";
import { ConvergenceTab } from "../convergence/ConvergenceTab";
import { DampingTab } from "../damping/DampingTab";
import { MatrixTab } from "../matrix/MatrixTab";
import { StepsTab } from "../steps/StepsTab";
import { ArticleTab } from "../walks/ArticleTab";
import styles from "./ChartTab.module.css";

const TABS: Record<TabId, readonly [label: string, ComponentType]> = {
  convergence: ["Convergence", ConvergenceTab],
  damping: ["Damping", DampingTab],
  compare: ["Compare", CompareTab],
  matrix: ["Matrix", MatrixTab],
  steps: ["Steps", StepsTab],
  article: ["Article", ArticleTab],
};

/** The tabs that this document has, and the one that is open. */
export function useChartTabs(): { tabs: (readonly [TabId, string])[]; open: TabId } {
  const hasArticle = useDoc(isArticle);
  const offered = TAB_IDS.filter((id) => id !== "article" || hasArticle);
  const open = useView(({ tab }) => (offered.includes(tab) ? tab : "convergence"));
  return { tabs: offered.map((id) => [id, TABS[id][0]]), open };
}

/** What a tab holds: the open one's, unless another is named. */
export function ChartTab({ tab: named }: { readonly tab?: TabId }): ReactNode {
  const { open } = useChartTabs();
  const hasNodes = useDoc(({ graph }) => graph.ids.length > 0);
  const tab = named ?? open;
  const [, Content] = TABS[tab];
  return (
    <div className={styles.room}>
      <div className={styles.parts}>
        <Fence key={tab}>
          {hasNodes || tab === "article" ? (
            <Content />
          ) : (
            <p className="note">Add a page or two, and the charts follow.</p>
          )}
        </Fence>
      </div>
    </div>
  );
}
