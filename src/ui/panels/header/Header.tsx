import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { useCanRedo, useCanUndo, useDoc } from "../../../state/document/document";
import { openDialog } from "../../../state/view/view";
import { CommandButton } from "../common/commands/CommandButton";
import { Brand } from "./Brand";
import styles from "./Header.module.css";
import { MainMenu } from "./MainMenu";
import { SaveState } from "./SaveState";

/** `children` stand after the title. */
export function Header({ children }: { readonly children?: ReactNode }): ReactNode {
  const title = useDoc((doc) => doc.title);
  const [canUndo, canRedo] = [useCanUndo(), useCanRedo()];
  return (
    <header className={styles.header}>
      <Brand />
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
      {children}
      <CommandButton command="open" kind="quiet" className={styles.wide}>
        Open
      </CommandButton>
      {(canUndo || canRedo) && <CommandButton command="undo" kind="quiet" disabled={!canUndo} />}
      {canRedo && <CommandButton command="redo" kind="quiet" />}
      <span className={styles.space}>
        <SaveState />
      </span>
      <CommandButton command="present" kind="quiet" className={styles.wide}>
        Present
      </CommandButton>
      <CommandButton command="copyLink" className={styles.worded}>
        <span>Copy link</span>
      </CommandButton>
      <MainMenu />
    </header>
  );
}
