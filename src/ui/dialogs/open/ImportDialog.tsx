import { useMemo, useState, type ReactNode } from "react";
import type { ReadChoices } from "../../../formats/text/options";
import { nameOf, openImport, requestFor, useImports, type Import } from "../../../state/commands/files";
import { openDialog } from "../../../state/view/view";
import { Button } from "../../kit/Button";
import { useJob } from "../../kit/useJob";
import { Dialog } from "../Dialog";
import { FirstRows } from "./FirstRows";
import styles from "./Import.module.css";
import { ImportChoices } from "./ImportChoices";
import { KeptRows } from "./KeptRows";
import { Outcome } from "./Outcome";
import { TextReading } from "./TextReading";

export function ImportDialog(): ReactNode {
  const previewed = useImports((imports) => imports.previewed);
  if (!previewed) return null;
  const { text, ...given } = previewed;
  return text === undefined ? <ImportPreview {...given} /> : <TextReading given={given} text={text} />;
}

function ImportPreview({ sources, chosen: chosenBefore }: Import): ReactNode {
  const [chosen, setChosen] = useState(chosenBefore);
  const request = useMemo(() => requestFor({ sources, chosen }), [sources, chosen]);
  const preview = useJob("previewRows", request).result;
  const job = useJob("tryFile", request);

  function choose(change: Partial<ReadChoices>): void {
    // Columns that were chosen mean nothing once the rows are split another way.
    const splitsAnew = "format" in change || "separator" in change;
    const keepsWay =
      "direction" in change || "encoding" in change || "where" in change || "withinSite" in change;
    setChosen({
      ...chosen,
      ...(splitsAnew && { columns: undefined }),
      ...(!keepsWay && { way: undefined, where: undefined, withinSite: undefined }),
      ...("encoding" in change && { where: undefined }),
      ...change,
    });
  }

  function open(): void {
    openDialog();
    void openImport({ sources, chosen });
  }

  const footer = (
    <>
      <Button kind="quiet" disabled={Object.keys(chosen).length === 0} onClick={() => setChosen({})}>
        Detect again
      </Button>
      <Button kind="primary" disabled={!job.busy && !job.result} onClick={open}>
        Open this way
      </Button>
    </>
  );
  return (
    <Dialog title={`How to read ${nameOf({ sources, chosen }, 30)}`} width={720} footer={footer}>
      <div className={styles.preview}>
        {preview && <ImportChoices preview={preview} chosen={chosen} choose={choose} />}
        {preview && <FirstRows {...preview} />}
        {preview?.rowChoices && <KeptRows offered={preview.rowChoices} chosen={chosen} choose={choose} />}
        <Outcome job={job} chooseWay={(way) => choose({ way })} />
      </div>
    </Dialog>
  );
}
