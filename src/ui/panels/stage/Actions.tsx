import { LayoutGrid, Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { findLink, nodeOf } from "../../../graph/graph";
import { useDoc } from "../../../state/document/document";
import { useRuns } from "../../../state/runs/runs";
import { byTouch } from "../../../state/view/preferences";
import { setView, useView, type Tool } from "../../../state/view/view";
import { Button } from "../../kit/Button";
import { CommandButton } from "../commands/CommandButton";
import styles from "./Actions.module.css";

const HINTS: Record<Tool, string> = {
  move: byTouch
    ? "Double-tap to add a page · pinch to zoom"
    : "Double-click to add a page · drag from its rim to link",
  node: `${byTouch ? "Tap" : "Click"} an empty spot to add a page`,
  link: `Drag from page to page, or ${byTouch ? "tap" : "click"} one and then another`,
};

/** What can be done with the selection or, without one, a hint. */
export function Actions({ sideBySide }: { readonly sideBySide: boolean }): ReactNode {
  const { nodes, links } = useView(({ selection }) => selection);
  const tool = useView((view) => view.tool);
  const picking = useView((view) => view.picking);
  const several = useRuns(({ runs }) => runs.length > 1);
  const graph = useDoc((doc) => doc.graph);
  const ownLinks = links.every(
    ([source, target]) => findLink(graph, nodeOf(graph, source), nodeOf(graph, target)) >= 0,
  );
  const count = nodes.length + links.length;
  const look = { small: true, kind: "quiet" } as const;

  let content: ReactNode;
  if (picking) {
    content = (
      <>
        <p className="note">Click the pages where {picking === "teleport" ? "jumps land" : "rank starts"}</p>
        <Button small kind="primary" onClick={() => setView({ picking: undefined })}>
          Done
        </Button>
      </>
    );
  } else if (sideBySide) content = undefined;
  else if (count === 0 || tool !== "move") content = !several && <p className="note">{HINTS[tool]}</p>;
  else if (!ownLinks) content = <p className="note">A derived link: the graph has none here</p>;
  else {
    content = (
      <>
        {count === 1 && (
          <CommandButton command="type" label={nodes.length > 0 ? "Rename" : "Set weight"} {...look}>
            {nodes.length > 0 ? "Rename" : "Set weight"}
          </CommandButton>
        )}
        {nodes.length > 0 && (
          <CommandButton command="link" label={nodes.length > 1 ? "Link in order" : "Link to"} {...look}>
            {nodes.length > 1 ? "Link in order" : "Link to"}
          </CommandButton>
        )}
        {links.length > 0 && (
          <CommandButton command="reverse" {...look}>
            Reverse
          </CommandButton>
        )}
        <CommandButton command="remove" {...look}>
          Delete
        </CommandButton>
      </>
    );
  }

  const toggle = sideBySide ? "Edit the graph" : "Side by side";
  return (
    <div className={styles.actions}>
      {content}
      {several && (
        <Button
          small
          icon={sideBySide ? Pencil : LayoutGrid}
          label={toggle}
          onClick={() => setView({ sideBySide: !sideBySide, chartsEnlarged: false })}
        >
          {!content && toggle}
        </Button>
      )}
    </div>
  );
}
