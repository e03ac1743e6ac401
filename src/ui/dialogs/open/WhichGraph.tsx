import type { ReactNode } from "react";
import type { WhichGraphQuestion } from "../../../formats/read";
import { nameOf, openImport, openPreview, type Import } from "../../../state/commands/files";
import { openDialog } from "../../../state/view/view";
import { Button } from "../../kit/Button";
import { Dialog } from "../Dialog";
import { SketchDrawing } from "./SketchDrawing";
import styles from "./WhichGraph.module.css";

interface Props {
  readonly given: Import;
  readonly question: WhichGraphQuestion;
}

/** Asked before a doubtful reading replaces the graph on screen. */
export function WhichGraph({ given, question: { doubts, sketches } }: Props): ReactNode {
  function open(way: string): void {
    openDialog();
    void openImport({ ...given, chosen: { ...given.chosen, way } });
  }

  const footer = (
    <>
      <Button kind="quiet" onClick={() => openPreview(given)}>
        Read differently…
      </Button>
      <Button onClick={() => openDialog()}>Keep my graph</Button>
    </>
  );
  const title = sketches.length > 1 ? "Which graph did you mean?" : "Is this the graph you meant?";
  return (
    <Dialog title={title} width={Math.max(460, 60 + 260 * sketches.length)} footer={footer}>
      <div className={styles.doubts}>
        <p>Something looks odd in {nameOf(given, 40)}.</p>
        {doubts.map((doubt) => (
          <p key={doubt} className="note">
            {doubt}
          </p>
        ))}
      </div>
      <ul className={styles.readings}>
        {sketches.map((sketch) => (
          <li key={sketch.way}>
            <button type="button" onClick={() => open(sketch.way)}>
              <SketchDrawing {...sketch} />
              <b>Open as {sketch.way}</b>
              <span className="note">{sketch.size ?? "The first nodes"}</span>
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
