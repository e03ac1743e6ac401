import { ExternalLink } from "lucide-react";
import type { MouseEvent, ReactNode } from "react";
import { copyText } from "../../../state/commands/clipboard";
import { useDoc } from "../../../state/document/document";
import { usePlayhead } from "../../../state/playhead/playhead";
import { pageAddress } from "../../../state/view/location";
import { currentFragment } from "../../../state/sharing/fragment";
import { showNotice } from "../../../state/view/messages";
import styles from "./Header.module.css";

/** A sandboxed frame may not open a window, and a plain link fails there without a word. */
function openOrOffer(event: MouseEvent<HTMLAnchorElement>): void {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const { href } = event.currentTarget;
  const opened = window.open(href, "_blank");
  if (opened) opened.opener = null;
  else
    showNotice({
      text: "This figure may not open a new tab. Copy its address, and open that yourself.",
      details: [href],
      action: { label: "Copy the address", run: () => void copyText(href, "Address") },
    });
}

/** From an embedded figure to the same scene on the whole page. */
export function ExplorerLink(): ReactNode {
  // The fragment is read from the stores: these two render it again when it would change.
  useDoc((doc) => doc);
  usePlayhead(({ playing, atEnd, step }) => playing || (atEnd ? "end" : step));
  const fragment = currentFragment({ embed: false });
  return (
    <a
      className={styles.away}
      href={pageAddress() + (fragment ? `#${fragment}` : "")}
      target="_blank"
      rel="noopener"
      onClick={openOrOffer}
    >
      Open the full explorer <ExternalLink aria-hidden />
    </a>
  );
}
