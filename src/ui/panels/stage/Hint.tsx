import type { ReactNode } from "react";
import { nodeOf } from "../../../graph/graph";
import { useDoc } from "../../../state/document/document";
import { byTouch } from "../../kit/useMedia";
import { useView, type Tool } from "../../../state/view/view";
import styles from "./Hint.module.css";

const HINTS: Record<Tool, string> = {
  move: byTouch
    ? "Double-tap to add a page · drag it onto another to link"
    : "Double-click to add a page · drag from its rim to link",
  node: `${byTouch ? "Tap" : "Click"} an empty spot to add a page`,
  link: `Drag from page to page, or ${byTouch ? "tap" : "click"} one and then another`,
};

/** How to draw. It also comes while a page without links is selected, as one that has just been added is. */
export function Hint({ always }: { readonly always: boolean }): ReactNode {
  const graph = useDoc((doc) => doc.graph);
  const tool = useView((view) => view.tool);
  const picking = useView((view) => view.picking);
  const node = useView(({ selection: { nodes } }) => (nodes.length > 0 ? nodeOf(graph, nodes[0]) : -1));
  const unlinked =
    node >= 0 && graph.starts[node] === graph.starts[node + 1] && !graph.targets.includes(node);
  // An empty graph says how to start by itself.
  if (picking || !(always || unlinked) || (graph.ids.length === 0 && tool === "move")) return null;
  return <p className={`note ${styles.hint}`}>{HINTS[tool]}</p>;
}
