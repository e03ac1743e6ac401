import { CirclePlus, MousePointer2, MoveUpRight, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { setView, useView, type Tool } from "../../../state/view/view";
import { Button } from "../../kit/Button";
import { CommandButton } from "../common/commands/CommandButton";
import styles from "./Tools.module.css";

const TOOLS: readonly [Tool, string, LucideIcon][] = [
  ["move", "Select and move", MousePointer2],
  ["node", "Add nodes", CirclePlus],
  ["link", "Draw links", MoveUpRight],
];

export function Tools(): ReactNode {
  const chosen = useView(({ tool }) => tool);
  const textOpen = useView((view) => view.textOpen);
  return (
    <div className={styles.tools} role="group" aria-label="Drawing tools">
      {TOOLS.map(([tool, label, icon]) => (
        <Button
          key={tool}
          icon={icon}
          label={label}
          kind="quiet"
          aria-pressed={tool === chosen}
          onClick={() => setView({ tool, picking: undefined })}
        />
      ))}
      <CommandButton command="text" kind="quiet" aria-pressed={textOpen} />
      <hr />
      {(["zoomIn", "zoomOut", "fit", "tidy"] as const).map((command) => (
        <CommandButton key={command} command={command} kind="quiet" />
      ))}
    </div>
  );
}
