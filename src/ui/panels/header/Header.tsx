import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { COMMANDS, type CommandName } from "../../../state/commands/commands";
import { useCanRedo, useCanUndo, useDoc } from "../../../state/document/document";
import { openDialog, useView } from "../../../state/view/view";
import type { ButtonProps } from "../../kit/Button";
import { CommandButton } from "../commands/CommandButton";
import styles from "./Header.module.css";
import logo from "./logo.svg";
import { SaveState } from "./SaveState";

/** Its words give way to the icon alone on a narrow screen. */
function Worded({ command, ...rest }: ButtonProps & { command: CommandName }): ReactNode {
  return (
    <CommandButton command={command} kind="quiet" className={styles.worded} {...rest}>
      <span>{COMMANDS[command].label}</span>
    </CommandButton>
  );
}

export function Header(): ReactNode {
  const title = useDoc((doc) => doc.title);
  const textOpen = useView((view) => view.textOpen);
  return (
    <header className={styles.header}>
      <h1 className={styles.brand}>
        <img src={logo} alt="" width={24} height={24} />
        <span>PageRank Explorer</span>
      </h1>
      <button
        type="button"
        className={`button ${styles.examples}`}
        aria-haspopup="dialog"
        title="Choose an example"
        onClick={() => openDialog("examples")}
      >
        <span className="clipped">{title}</span>
        <span className="note">Examples</span>
        <ChevronDown aria-hidden />
      </button>
      <div className={styles.tools}>
        <Worded command="blank" />
        <Worded command="open" />
        <CommandButton command="recent" kind="quiet" />
        <Worded command="text" aria-pressed={textOpen} />
        <CommandButton command="undo" kind="quiet" disabled={!useCanUndo()} />
        <CommandButton command="redo" kind="quiet" disabled={!useCanRedo()} />
        <span className={styles.space}>
          <SaveState />
        </span>
        <Worded command="export" />
        <Worded command="present" />
        <CommandButton command="share" kind="quiet" />
        <CommandButton command="theme" kind="quiet" />
        <CommandButton command="help" kind="quiet" />
      </div>
      <CommandButton command="copyLink" kind="primary">
        Copy link
      </CommandButton>
    </header>
  );
}
