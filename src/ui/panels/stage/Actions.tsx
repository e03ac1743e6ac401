import type { ReactNode } from "react";
import { findLink, nodeOf } from "../../../graph/graph";
import type { CommandName } from "../../../state/commands/commands";
import { useDoc } from "../../../state/document/document";
import { setView, useView } from "../../../state/view/view";
import { Button } from "../../kit/Button";
import { CommandButton } from "../commands/CommandButton";
import styles from "./Actions.module.css";

/** Over the graph: the way out of picking pages or, where it is being edited, what can be done with the selection. */
export function Actions({ editing }: { readonly editing: boolean }): ReactNode {
  const picking = useView((view) => view.picking);
  const selected = useView(
    ({ selection, tool }) => tool === "move" && selection.nodes.length + selection.links.length > 0,
  );
  if (!picking && !(editing && selected)) return null;
  return (
    <div className={styles.actions} data-picking={picking !== undefined}>
      {picking ? (
        <>
          <p className="note">
            Click the pages where {picking === "teleport" ? "jumps land" : "rank starts"}
          </p>
          <Button small kind="primary" onClick={() => setView({ picking: undefined })}>
            Done
          </Button>
        </>
      ) : (
        <OnSelection />
      )}
    </div>
  );
}

function OnSelection(): ReactNode {
  const { nodes, links } = useView(({ selection }) => selection);
  const graph = useDoc((doc) => doc.graph);
  if (links.some(([source, target]) => findLink(graph, nodeOf(graph, source), nodeOf(graph, target)) < 0))
    return <p className="note">A derived link: the graph has none here</p>;
  const action = (command: CommandName, label: string): ReactNode => (
    <CommandButton command={command} label={label} kind="quiet" small>
      {label}
    </CommandButton>
  );
  return (
    <>
      {nodes.length + links.length === 1 && action("type", nodes.length > 0 ? "Rename" : "Set weight")}
      {nodes.length > 0 && action("link", nodes.length > 1 ? "Link in order" : "Link to")}
      {links.length > 0 && action("reverse", "Reverse")}
      {action("remove", "Delete")}
    </>
  );
}
