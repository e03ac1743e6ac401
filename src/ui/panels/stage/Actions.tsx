import type { ReactNode } from "react";
import { findLink, nodeOf } from "../../../graph/graph";
import type { CommandName } from "../../../state/commands/commands";
import { useDoc } from "../../../state/document/document";
import { useView } from "../../../state/view/view";
import { CommandButton } from "../common/commands/CommandButton";
import styles from "./Tools.module.css";

/** What can be done with the selection. */
export function Actions(): ReactNode {
  const { nodes, links } = useView(({ selection }) => selection);
  const busy = useView(({ tool, picking }) => tool !== "move" || picking !== undefined);
  const graph = useDoc((doc) => doc.graph);
  const count = nodes.length + links.length;
  if (count === 0 || busy) return null;
  if (links.some(([source, target]) => findLink(graph, nodeOf(graph, source), nodeOf(graph, target)) < 0))
    return (
      <p className="note" title="Rank flows here, though the graph has no such link">
        A derived link
      </p>
    );
  const action = (command: CommandName, label: string): ReactNode => (
    <CommandButton command={command} label={label} kind="quiet" small>
      <span>{label}</span>
    </CommandButton>
  );
  return (
    <div className={styles.actions}>
      {count === 1 && action("type", nodes.length > 0 ? "Rename" : "Set weight")}
      {nodes.length > 0 && action("link", nodes.length > 1 ? "Link in order" : "Link to")}
      {links.length > 0 && action("reverse", "Reverse")}
      {action("remove", "Delete")}
    </div>
  );
}
