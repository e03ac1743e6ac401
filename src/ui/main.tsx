import "./dialogs/share/pristine";
import { createRoot } from "react-dom/client";
import { start } from "../state/start";
import "./styles/theme.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/starting.css";
import { App } from "./App";
import { listenForKeys } from "../state/commands/keys";

start();
listenForKeys();
const root = document.getElementById("root");
if (root) createRoot(root).render(<App />);
