import "./dialogs/share/pristine";
import { createRoot } from "react-dom/client";
import { hasEverRanked, useRuns } from "../state/runs/runs";
import { start } from "../state/start";
import { useTheme, type Theme } from "../state/view/preferences";
import "./styles/theme.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/starting.css";
import { App } from "./App";
import { Failed } from "./Failed";
import { ErrorBoundary } from "./kit/ErrorBoundary";
import { BROWSER } from "./ports";
import { listenForKeys } from "./panels/common/commands/keys";

/** The worker has started already, so the first render waits this long for its first ranks, and is not done twice. */
const LONGEST_WAIT_MS = 150;

const applyTheme = (theme: Theme): void => void (document.documentElement.dataset.theme = theme);

start(BROWSER);
applyTheme(useTheme.getState());
useTheme.subscribe(applyTheme);
listenForKeys();
const stopWatching = useRuns.subscribe((runs) => hasEverRanked(runs) && render());
const patience = setTimeout(render, LONGEST_WAIT_MS);

function render(): void {
  stopWatching();
  clearTimeout(patience);
  const root = document.getElementById("root");
  if (root)
    createRoot(root).render(
      <ErrorBoundary fallback={Failed}>
        <App />
      </ErrorBoundary>,
    );
}

// Without this, index.html says that the page could not start.
document.documentElement.dataset.started = "fully";
