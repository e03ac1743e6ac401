import { Check, Copy, Download, FileCode, Maximize2, Minimize2, TriangleAlert } from "lucide-react";
import { useId, useState, type ReactNode } from "react";
import { formatCount } from "../../../graph/words";
import { copyText } from "../../../state/commands/clipboard";
import { useDoc } from "../../../state/document/document";
import { guidedPlace, useWalk } from "../../../state/lesson/place";
import { currentLessonText, currentStopText } from "../../../state/sharing/fragment";
import {
  currentLink,
  iframeSnippet,
  localPlace,
  pageIsLocal,
  setHosted,
  useHosted,
} from "../../../state/sharing/links";
import { openDialog } from "../../../state/view/view";
import { Button } from "../../kit/Button";
import { TypedField } from "../../kit/TypedField";
import { Dialog } from "../Dialog";
import { TitleField } from "../TitleField";
import { LONGEST_IN_QR, QrCode } from "./QrCode";
import { saveAsPage } from "./savedPage";
import styles from "./ShareDialog.module.css";

export function ShareDialog(): ReactNode {
  const title = useDoc((doc) => doc.title);
  const inLesson = useWalk(guidedPlace)?.course.keys !== undefined;
  const hosted = useHosted(({ address }) => address);
  const [enlarged, setEnlarged] = useState(false);
  const [link, embedLink] = [currentLink(), currentLink({ embed: true, tab: undefined })];

  if (link === undefined || embedLink === undefined) {
    return (
      <Dialog title="Share">
        <div className={styles.ways}>
          <p className={styles.warning}>
            <TriangleAlert aria-hidden /> This {inLesson ? "lesson" : "graph"} is too big for a link. Send it
            as a page or as a file.
          </p>
          <SavePage />
          <Way title="A file" note="The document or the graph alone, to open in any copy of the explorer.">
            <Button icon={Download} onClick={() => openDialog("export")}>
              Export a file
            </Button>
          </Way>
        </div>
      </Dialog>
    );
  }

  const noCode =
    pageIsLocal() && !hosted
      ? "The QR code appears once the link has an address that phones can open."
      : link.length > LONGEST_IN_QR &&
        `This link is too long for a QR code that a room can scan: ${formatCount(link.length)} characters, over ${formatCount(LONGEST_IN_QR)}. Send the link, or host the saved page.`;
  return (
    <Dialog title="Share" width={760}>
      {!enlarged && !inLesson && <TitleField />}
      <div className={styles.share} data-enlarged={enlarged}>
        {!enlarged && pageIsLocal() && <HostedAddress />}
        {!enlarged && (
          <div className={styles.ways}>
            <Copyable
              title="Link"
              note={
                inLesson
                  ? "It opens the whole lesson, at this stop."
                  : "It holds the graph, the settings and the step."
              }
              text={link}
            />
            <Copyable
              title="Embed code"
              note="A live figure for an article or a course page."
              text={iframeSnippet(embedLink, title)}
            />
            <SavePage />
            <CopyStop />
          </div>
        )}
        <div className={styles.code}>
          {noCode ? <p className="note">{noCode}</p> : <QrCode link={link} />}
          {!noCode && (
            <Button small icon={enlarged ? Minimize2 : Maximize2} onClick={() => setEnlarged(!enlarged)}>
              {enlarged ? "Shrink" : "Enlarge for the room"}
            </Button>
          )}
        </div>
      </div>
    </Dialog>
  );
}

function HostedAddress(): ReactNode {
  const id = useId();
  const address = useHosted((hosted) => hosted.address);
  return (
    <div className={styles.hosted}>
      {!address && (
        <p className={styles.warning}>
          <TriangleAlert aria-hidden /> This page is {localPlace()}, so a link to it works for nobody else.
        </p>
      )}
      <label htmlFor={id}>
        {address
          ? "Links are built on the hosted copy at"
          : "Save it as a page to hand out, or give the address of a hosted copy:"}
      </label>
      <TypedField
        id={id}
        inputMode="url"
        placeholder="https://example.edu/course/pagerank.html"
        value={address ?? ""}
        onCommit={setHosted}
      />
      <p className="note">
        {address ? "Clear it to link to this computer again." : "Press Enter to use it."} This browser
        remembers it, and never contacts it.
      </p>
    </div>
  );
}

function Way({ title, note, children }: { title: string; note: string; children: ReactNode }): ReactNode {
  return (
    <div className={styles.way}>
      <h3>{title}</h3>
      <p className="note">{note}</p>
      <div>{children}</div>
    </div>
  );
}

function Copyable({ title, note, text }: { title: string; note: string; text: string }): ReactNode {
  const [lastCopied, setLastCopied] = useState<string>();
  const done = lastCopied === text;
  return (
    <Way title={title} note={note}>
      <input type="text" readOnly aria-label={title} value={text} onFocus={({ target }) => target.select()} />
      <Button
        icon={done ? Check : Copy}
        label={`${done ? "Copied" : "Copy"} the ${title.toLowerCase()}`}
        className={styles.copy}
        onClick={async () => setLastCopied((await copyText(text, title)) ? text : undefined)}
      >
        {done ? "Copied" : "Copy"}
      </Button>
    </Way>
  );
}

function CopyStop(): ReactNode {
  const [done, setDone] = useState(false);
  const text = currentStopText();
  return (
    text && (
      <Way
        title="A stop for a lesson"
        note="What is on screen, as Markdown to paste into a lesson of your own."
      >
        <Button icon={done ? Check : Copy} onClick={async () => setDone(await copyText(text, "Stop"))}>
          Copy as a stop
        </Button>
      </Way>
    )
  );
}

function SavePage(): ReactNode {
  const note = currentLessonText()
    ? "One HTML file that opens on this lesson's first stop, with no network."
    : "One HTML file that opens on this document, with no network.";
  return (
    <Way title="A page of its own" note={note}>
      <Button icon={FileCode} onClick={saveAsPage}>
        Save as a page
      </Button>
    </Way>
  );
}
