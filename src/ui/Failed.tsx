import { Download, RotateCw } from "lucide-react";
import type { ReactNode } from "react";
import { SAVED_EXTENSION, writeSaved } from "../document/saved";
import { currentDoc, undo, useCanUndo } from "../state/document/document";
import { saveNow, useSaving, usesStorage } from "../state/storage/autosave";
import { Button } from "./kit/Button";
import { download } from "./kit/download";
import type { FallbackProps } from "./kit/ErrorBoundary";
import { fileName } from "./kit/fileName";
import styles from "./Failed.module.css";

/** Without the worker, which may be what failed. */
function saveDocument(): void {
  const doc = currentDoc();
  download(
    fileName(doc.title, "", SAVED_EXTENSION),
    new Blob([writeSaved(doc)], { type: "application/json" }),
  );
}

/** What is left when the whole page fails to render. The stores are outside React, so the document is still there. */
export function Failed({ fault, retry }: FallbackProps): ReactNode {
  const isStored = useSaving(({ trouble }) => !trouble) && usesStorage();
  const canUndo = useCanUndo();
  function undoAndRetry(): void {
    undo();
    retry();
  }
  return (
    <main className={`panel ${styles.failed}`}>
      <div role="alert">
        <h1>The page could not be drawn</h1>
        <p>
          Your graph is unchanged.
          {!isStored && " It is not stored in this browser, so save it before you reload."}
        </p>
        <p className="note" translate="no">
          {fault}
        </p>
      </div>
      <div className={styles.ways}>
        <Button kind="primary" onClick={retry}>
          Try again
        </Button>
        {canUndo && <Button onClick={undoAndRetry}>Undo the last change</Button>}
        <Button icon={Download} onClick={saveDocument}>
          Save the document
        </Button>
        <Button icon={RotateCw} onClick={() => void saveNow().then(() => location.reload())}>
          Reload
        </Button>
      </div>
    </main>
  );
}
