import { useEffect, useRef, useState, type ReactNode } from "react";
import { messageOf } from "../../../graph/errors";
import { copyText } from "../../../state/commands/clipboard";
import { currentDoc } from "../../../state/document/document";
import { pause } from "../../../state/playhead/playhead";
import { useCurrentRun } from "../../../state/runs/runs";
import { Button } from "../../kit/Button";
import { download } from "../../kit/download";
import { fileName } from "../../kit/fileName";
import { Segments } from "../../kit/Segments";
import { useRunViews } from "../../panels/common/runs/useRunViews";
import { useSlideTheme } from "../../export/slide";
import { Dialog } from "../Dialog";
import { TitleField } from "../TitleField";
import styles from "./Export.module.css";
import { offersFor, type ExportOffer, type OfferedFile } from "./offers";

export function ExportDialog(): ReactNode {
  // So that the picture is of the step at which the dialog was opened.
  useEffect(pause, []);
  return (
    <Dialog title="Export" width={760}>
      <TitleField />
      <ul className={styles.offers}>
        {offersFor(useRunViews(), useCurrentRun()).map((offer) => (
          <Row key={offer.name} {...offer} />
        ))}
      </ul>
      <div className={styles.colours}>
        <p className="note">
          Colours of the picture, and of each chart that is saved with the button beside its title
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

function Row({ name, suffix = name, icon: Icon, note, obstacle, files }: ExportOffer): ReactNode {
  const [status, setStatus] = useState<{ text: string; failed?: boolean; copy?: () => void }>();
  const closing = useRef<AbortController>(null);
  useEffect(() => {
    const controller = (closing.current = new AbortController());
    return () => controller.abort();
  }, []);

  async function save({ extension, make }: OfferedFile): Promise<void> {
    const target = fileName(currentDoc().title, suffix, extension);
    setStatus({ text: `Writing ${target}…` });
    try {
      if (!closing.current) return;
      const content = await make(closing.current.signal);
      if (download(target, content)) return setStatus({ text: `Saved as ${target}` });
      const copy = async (): Promise<void> => {
        await copyText(await content.text(), target);
        setStatus({ text: `Copied ${target}` });
      };
      setStatus({
        text: `If ${target} was not saved, this frame bars downloads: open the page in a tab of its own.`,
        copy: extension === ".png" ? undefined : () => void copy(),
      });
    } catch (error) {
      setStatus({ text: messageOf(error), failed: true });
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
        {files.map((file) => (
          <Button
            key={file.format}
            small
            aria-label={`${name} as ${file.format}`}
            disabled={Boolean(obstacle)}
            onClick={() => void save(file)}
          >
            {file.format}
          </Button>
        ))}
      </div>
    </li>
  );
}
