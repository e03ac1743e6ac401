import { useEffect, useRef, useState, type ReactNode } from "react";
import { create } from "zustand";
import { messageOf } from "../../../graph/errors";
import { copyText } from "../../../state/commands/clipboard";
import { currentDoc } from "../../../state/document/document";
import { pause } from "../../../state/playhead/playhead";
import { useCurrentRun } from "../../../state/runs/runs";
import { wasCancelled } from "../../../worker/ask";
import { Button } from "../../kit/Button";
import { download } from "../../kit/download";
import { fileName } from "../../kit/fileName";
import { Segments } from "../../kit/Segments";
import { useRunViews } from "../../panels/common/runs/useRunViews";
import type { AnimationName } from "../../export/animations";
import { useSlideTheme } from "../../export/slide";
import { Dialog } from "../Dialog";
import { TitleField } from "../TitleField";
import styles from "./Export.module.css";
import { offersFor, type ExportOffer, type OfferedFile } from "./offers";

const useAnimation = create<AnimationName>(() => "step");

/** Where a frame bars downloads, any other file can be copied as text. */
const BINARY = [".png", ".gif", ".zip"];

interface RowStatus {
  readonly text: string;
  readonly failed?: boolean;
  readonly copy?: () => void;
  /** From 0 to 1, while a long export is under way. */
  readonly done?: number;
}

export function ExportDialog(): ReactNode {
  // So that the picture is of the step at which the dialog was opened.
  useEffect(pause, []);
  const animation = useAnimation();
  return (
    <Dialog title="Export" width={760}>
      <TitleField />
      <ul className={styles.offers}>
        {offersFor(useRunViews(), useCurrentRun(), animation).map((offer) => (
          <Row key={offer.name} {...offer} />
        ))}
      </ul>
      <div className={styles.colours}>
        <p className="note">
          Colours of the pictures, and of each chart that is saved with the button beside its title. Each of
          them holds the link that opens it again, if the graph fits in one.
        </p>
        <Segments
          label="Colours of pictures and charts"
          options={[
            ["light", "Light"],
            ["dark", "Dark"],
          ]}
          value={useSlideTheme()}
          onChange={(theme) => useSlideTheme.setState(theme, true)}
        />
      </div>
    </Dialog>
  );
}

function Row({ name, suffix = name, icon: Icon, note, obstacle, animated, files }: ExportOffer): ReactNode {
  const [status, setStatus] = useState<RowStatus>();
  const animation = useAnimation();
  const underWay = useRef(new Set<AbortController>());
  const cancel = (): void => underWay.current.forEach((controller) => controller.abort());
  useEffect(() => cancel, []);
  const isBusy = status?.done !== undefined;

  async function save({ extension, make }: OfferedFile): Promise<void> {
    const target = fileName(currentDoc().title, suffix, extension);
    const text = `Writing ${target}…`;
    const controller = new AbortController();
    underWay.current.add(controller);
    setStatus({ text });
    try {
      const content = await make({
        signal: controller.signal,
        onProgress: (done) => setStatus({ text, done }),
      });
      if (download(target, content)) return setStatus({ text: `Saved as ${target}` });
      const copy = async (): Promise<void> => {
        const copied = await copyText(await content.text(), target);
        setStatus(
          copied
            ? { text: `Copied ${target}` }
            : { text: "The browser would not let the page copy.", failed: true },
        );
      };
      setStatus({
        text: `If ${target} was not saved, this frame bars downloads: open the page in a tab of its own.`,
        copy: BINARY.includes(extension) ? undefined : () => void copy(),
      });
    } catch (error) {
      setStatus(wasCancelled(error) ? { text: "Cancelled." } : { text: messageOf(error), failed: true });
    } finally {
      underWay.current.delete(controller);
    }
  }

  return (
    <li className={styles.offer}>
      <Icon aria-hidden />
      <div className={styles.words}>
        <h3>{name}</h3>
        {status?.failed ? (
          <p key="error" role="alert" className="trouble">
            {status.text}
          </p>
        ) : (
          <p className="note" aria-live="polite">
            {obstacle || status?.text || note}
          </p>
        )}
      </div>
      <div className={styles.formats}>
        {status?.copy && (
          <Button small kind="primary" onClick={status.copy}>
            Copy its text
          </Button>
        )}
        {isBusy && <progress aria-label={`Writing the ${name.toLowerCase()}`} value={status.done} />}
        {animated && !isBusy && (
          <Segments
            label="What the animation shows"
            options={[
              ["step", "A step"],
              ["run", "The run"],
              ["sweep", "Sweep d"],
            ]}
            value={animation}
            onChange={(chosen) => {
              useAnimation.setState(chosen, true);
              setStatus(undefined);
            }}
          />
        )}
        {/* The button that was pressed becomes Cancel, and so keeps the focus. */}
        {files.map((file) => (
          <Button
            key={file.format}
            small
            aria-label={isBusy ? undefined : `${name} as ${file.format}`}
            disabled={Boolean(obstacle)}
            onClick={isBusy ? cancel : () => void save(file)}
          >
            {isBusy ? "Cancel" : file.format}
          </Button>
        ))}
      </div>
    </li>
  );
}
