import { ArrowLeftRight } from "lucide-react";
import { useMemo, useState, type CSSProperties, type ReactNode } from "react";
import { openImport, openPreview, requestFor, type Import } from "../../../state/commands/files";
import { openDialog } from "../../../state/view/view";
import { Button } from "../../kit/Button";
import { useJob } from "../../kit/useJob";
import { Dialog } from "../Dialog";
import { Outcome } from "./Outcome";
import { sketchColour, SketchDrawing } from "./SketchDrawing";
import styles from "./TextReading.module.css";

interface Props {
  readonly given: Import;
  readonly text: string;
}

/** Text that is no clean file, beside the graph that it gives. It is read again at every keystroke. */
export function TextReading({ given, text: written }: Props): ReactNode {
  // A text box has only line feeds.
  const [original] = useState(written.replace(/\r\n?/g, "\n"));
  const [text, setText] = useState(original);
  const [chosen, setChosen] = useState(given.chosen);
  const current = useMemo(
    () => ({ sources: text === original ? given.sources : [text], chosen }),
    [text, original, given.sources, chosen],
  );
  const job = useJob(
    "tryFile",
    useMemo(() => requestFor(current), [current]),
  );
  const { result, busy } = job;
  const { graph, parts = [] } = result?.shown ?? {};
  const isAccounted = parts.map((part) => part.text).join("") === text;
  const direction = result?.choices.direction;

  function open(): void {
    openDialog();
    void openImport(current);
  }

  const footer = (
    <>
      <Button kind="quiet" onClick={() => openPreview(current)}>
        Read differently…
      </Button>
      <Button kind="primary" disabled={!busy && !result} onClick={open}>
        Open this graph
      </Button>
    </>
  );
  return (
    <Dialog title="Is this the graph you meant?" width={860} footer={footer}>
      <div className={styles.sides}>
        <div className={styles.sheet} translate="no">
          <div className={styles.layers}>
            <div aria-hidden dir="auto" className={styles.marks}>
              {(isAccounted ? parts : [{ text }]).map((part, at) =>
                part.skipped ? (
                  <s key={at}>{part.text}</s>
                ) : part.node === undefined ? (
                  <span key={at}>{part.text}</span>
                ) : (
                  <mark key={at} style={{ "--node": sketchColour(part.node) } as CSSProperties}>
                    {part.text}
                  </mark>
                ),
              )}
            </div>
            <textarea
              aria-label="Text of the graph"
              dir="auto"
              spellCheck={false}
              autoCapitalize="off"
              value={text}
              onChange={({ target }) => {
                setText(target.value);
                if (chosen.way) setChosen({ ...chosen, way: undefined });
              }}
            />
          </div>
        </div>
        <div className={styles.graph}>
          {graph ? (
            <SketchDrawing graph={graph} />
          ) : (
            <p className="note">Correct the text, and its graph appears here.</p>
          )}
          <Button
            icon={ArrowLeftRight}
            disabled={!graph || direction === "both"}
            onClick={() =>
              setChosen({ ...chosen, direction: direction === "reverse" ? "forward" : "reverse" })
            }
          >
            Turn the links round
          </Button>
        </div>
      </div>
      <Outcome job={job} without={["skipped", "way"]} chooseWay={(way) => setChosen({ ...chosen, way })} />
    </Dialog>
  );
}
