import { FileCog, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { openPreview, useImports } from "../../../state/commands/files";
import { useDocState } from "../../../state/document/document";
import { TROUBLES, useSaving } from "../../../state/storage/autosave";
import { showNotice } from "../../../state/view/messages";
import { openDialog } from "../../../state/view/view";
import { Button } from "../../kit/Button";
import styles from "./SaveState.module.css";

function explain(trouble: string): void {
  showNotice({
    text: `${trouble} Your work is not being saved here.`,
    details: ["To keep it, copy its link or export it."],
    action: { label: "Export the document", run: () => openDialog("export") },
  });
}

/** Where the document stands: the way back to how its file was read, and a warning if it is not being saved. */
export function SaveState(): ReactNode {
  const { trouble, pending } = useSaving();
  const id = useDocState((state) => state.id);
  const opened = useImports((imports) => (imports.opened?.docId === id ? imports.opened : undefined));
  return (
    <span className={styles.state} aria-live="polite" data-saved={!pending && !trouble}>
      {trouble ? (
        <Button
          icon={TriangleAlert}
          kind="quiet"
          small
          title={TROUBLES[trouble]}
          className={styles.warning}
          onClick={() => explain(TROUBLES[trouble])}
        >
          <span>Not saving</span>
        </Button>
      ) : (
        opened && (
          <Button
            icon={FileCog}
            label="Change how the file is read"
            kind="quiet"
            onClick={() => openPreview(opened)}
          />
        )
      )}
    </span>
  );
}
