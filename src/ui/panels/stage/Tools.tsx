import { CirclePlus, MousePointer2, Spline, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { setView, useView, type Tool } from "../../../state/view/view";
import { Button } from "../../kit/Button";
import { CommandButton } from "../common/commands/CommandButton";
import styles from "./Tools.module.css";

const TOOLS: readonly [tool: Tool, name: string, word: string, LucideIcon][] = [
  ["move", "Select and move", "Move", MousePointer2],
  ["node", "Add nodes", "Add", CirclePlus],
  ["link", "Draw links", "Link", Spline],
];

const LOOKING = [
  ["zoomIn", "In"],
  ["zoomOut", "Out"],
  ["fit", "Fit"],
  ["tidy", "Tidy"],
] as const;

export function Tools(): ReactNode {
  const chosen = useView(({ tool }) => tool);
  const textOpen = useView((view) => view.textOpen);
  return (
    <div className={styles.tools} role="group" aria-label="Drawing tools">
      {TOOLS.map(([tool, label, word, icon]) => (
        <Button
          key={tool}
          icon={icon}
          label={label}
          kind="quiet"
          aria-pressed={tool === chosen}
          onClick={() => setView({ tool, picking: undefined })}
        >
          <span>{word}</span>
        </Button>
      ))}
      <CommandButton command="text" kind="quiet" aria-pressed={textOpen}>
        <span>Text</span>
      </CommandButton>
      <hr />
      {LOOKING.map(([command, word]) => (
        <CommandButton key={command} command={command} kind="quiet">
          <span>{word}</span>
        </CommandButton>
      ))}
    </div>
  );
}
