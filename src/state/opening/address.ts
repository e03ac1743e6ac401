// Keeps the address bar's fragment equal to the document, and opens a fragment that someone else put there.
import { isArticle } from "../../content/examples";
import { writeLink, type LinkView } from "../../document/link/link";
import { currentDoc, useDocState } from "../document/document";
import { usePlayhead } from "../playhead/playhead";
import { useView } from "../view/view";
import { EXAMPLE_DOCS, openLink } from "./open";

/** Browsers refuse a page that rewrites its address more than a few times a second. */
const WRITE_EVERY_MS = 350;

export function linkView(): LinkView {
  const { playing, atEnd, step } = usePlayhead.getState();
  const { tab, mode, selection } = useView.getState();
  return {
    at: playing ? undefined : atEnd ? "end" : step,
    tab: tab === "convergence" && !(playing && isArticle(currentDoc())) ? undefined : tab,
    select: selection.nodes.length === 1 ? selection.nodes[0] : undefined,
    embed: mode === "embed",
  };
}

/** The fragment for what is on screen, or undefined where it is too big for a link. */
export const currentFragment = (view: LinkView = {}): string | undefined =>
  writeLink(currentDoc(), { ...linkView(), ...view }, EXAMPLE_DOCS);

export const pageAddress = (): string => location.href.replace(/#.*/s, "");

let resting: number | undefined;
let due = false;
let written = "";

/** Replaces the entry in the browser's history, so editing adds none. */
function write(): void {
  due = false;
  // A fragment that someone has just changed is about to be opened.
  if (location.hash !== written) return;
  const fragment = currentFragment();
  history.replaceState(history.state, "", pageAddress() + (fragment === undefined ? "" : `#${fragment}`));
  written = location.hash;
}

/** The first change is written at once, and those that follow closely are gathered into one. */
function writeSoon(): void {
  due = true;
  if (resting !== undefined) return;
  queueMicrotask(write);
  resting = window.setTimeout(() => {
    resting = undefined;
    if (due) writeSoon();
  }, WRITE_EVERY_MS);
}

export function startAddress(): void {
  written = location.hash;
  useDocState.subscribe(writeSoon);
  useView.subscribe((view, before) => {
    if ((["tab", "mode", "selection"] as const).some((part) => view[part] !== before[part])) writeSoon();
  });
  usePlayhead.subscribe(({ playing, step, atEnd }, before) => {
    if (playing !== before.playing || atEnd !== before.atEnd || (!playing && step !== before.step))
      writeSoon();
  });
  addEventListener("beforeunload", write);
  addEventListener("hashchange", () => {
    written = location.hash;
    if (location.hash.length > 1) openLink(location.hash);
    else writeSoon();
  });
}
