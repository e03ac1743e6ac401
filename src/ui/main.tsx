import "./dialogs/share/pristine";
import { createRoot } from "react-dom/client";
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

const applyTheme = (theme: Theme): void => void (document.documentElement.dataset.theme = theme);

start(BROWSER);
applyTheme(useTheme.getState());
useTheme.subscribe(applyTheme);
listenForKeys();
const root = document.getElementById("root");
if (root)
  createRoot(root).render(
    <ErrorBoundary fallback={Failed}>
      <App />
    </ErrorBoundary>,
  );
// Without this, index.html says that the page could not start.
document.documentElement.dataset.started = "fully";
