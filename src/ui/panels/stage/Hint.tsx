import type { ReactNode } from "react";
import { useDoc } from "../../../state/document/document";
import { byTouch } from "../../../state/view/preferences";
import { useView, type Tool } from "../../../state/view/view";
import styles from "./Actions.module.css";

const HINTS: Record<Tool, string> = {
  move: byTouch
    ? "Double-tap to add a page · select one to link it"
    : "Double-click to add a page · drag from its rim to link",
  node: `${byTouch ? "Tap" : "Click"} an empty spot to add a page`,
  link: `Drag from page to page, or ${byTouch ? "tap" : "click"} one and then another`,
};

/** How to draw. It also comes with a selected page, since a page that has just been added is selected. */
export function Hint({ always }: { readonly always: boolean }): ReactNode {
  const tool = useView((view) => view.tool);
  const wanted = useView(({ selection, picking }) => !picking && (always || selection.nodes.length > 0));
  const empty = useDoc(({ graph }) => graph.ids.length === 0);
  if (!wanted || (empty && tool === "move")) return null;
  return <p className={`note ${styles.hint}`}>{HINTS[tool]}</p>;
}
