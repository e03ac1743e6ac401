import type { ComponentType, ReactNode } from "react";
import { isArticle } from "../../../content/examples";
import { useDoc } from "../../../state/document/document";
import { isBig } from "../../../state/runs/drawn";
import { hasEverRanked, isComputing, useRuns, type Runs } from "../../../state/runs/runs";
import { TAB_IDS, useView, type TabId } from "../../../state/view/view";
import { ErrorBoundary } from "../../kit/ErrorBoundary";
import { lazyPart } from "../../kit/lazily";
import { useAfterPaint } from "../../kit/useAfterPaint";
import { useWaiting } from "../../kit/waiting";
import { Awaited } from "../common/Awaited";
import styles from "./ChartTab.module.css";

const TABS: Record<TabId, readonly [label: string, ComponentType]> = {
  convergence: ["Convergence", lazyPart(() => import("./convergence/ConvergenceTab"), "ConvergenceTab")],
  flow: ["Flow", lazyPart(() => import("./flow/FlowTab"), "FlowTab")],
  damping: ["Damping", lazyPart(() => import("./damping/DampingTab"), "DampingTab")],
  compare: ["Compare", lazyPart(() => import("./compare/CompareTab"), "CompareTab")],
  matrix: ["Matrix", lazyPart(() => import("./matrix/MatrixTab"), "MatrixTab")],
  steps: ["Steps", lazyPart(() => import("./steps/StepsTab"), "StepsTab")],
  article: ["Article", lazyPart(() => import("./article/ArticleTab"), "ArticleTab")],
};

/** The tabs that this document has, and the one that is open. */
export function useChartTabs(): { tabs: (readonly [TabId, string, string?])[]; open: TabId } {
  const hasArticle = useDoc(isArticle);
  const offered = TAB_IDS.filter((id) => id !== "article" || hasArticle);
  const open = useView(({ tab }) => (offered.includes(tab) ? tab : "convergence"));
  const sweepsAlpha = useDoc(({ settings }) => settings.weights === "motif");
  return {
    tabs: offered.map((id) => [id, TABS[id][0], id === "damping" && sweepsAlpha ? "and α" : undefined]),
    open,
  };
}

/** What a tab holds: the open one's, unless another is named. */
export function ChartTab({ tab: named }: { readonly tab?: TabId }): ReactNode {
  const { open } = useChartTabs();
  const hasNodes = useDoc(({ graph }) => graph.ids.length > 0);
  const tab = named ?? open;
  return (
    <Awaited className={styles.room}>
      <div className={styles.parts}>
        <ErrorBoundary key={tab}>
          {hasNodes || tab === "article" ? (
            <AfterRanks tab={tab} />
          ) : (
            <p className="note">Add a page or two, and the charts follow.</p>
          )}
        </ErrorBoundary>
      </div>
    </Awaited>
  );
}

/** A big graph is on screen for a while before its first step is. */
const hasRanks = (runs: Runs): boolean =>
  hasEverRanked(runs) &&
  !(isBig(runs.graph) && isComputing(runs) && runs.runs.every(({ steps }) => steps.length === 0));

/** Charts take longer to start than all the rest, so the first ranks are painted before them. */
function AfterRanks({ tab }: { readonly tab: TabId }): ReactNode {
  const [, Content] = TABS[tab];
  const started = useAfterPaint(useRuns(hasRanks));
  useWaiting(!started);
  return started && <Content />;
}
