// Keeps the address bar's fragment equal to the document, and opens a fragment that someone else put there.
import { useDocState } from "../document/document";
import { followLink } from "../lesson/follow";
import { guidedPlace, useWalk } from "../lesson/place";
import { usePlayhead } from "../playhead/playhead";
import { ports } from "../ports";
import { addressHash, pageAddress } from "../view/location";
import { useView } from "../view/view";
import { currentFragment } from "./fragment";

/** Browsers refuse a page that rewrites its address more than a few times a second. */
const WRITE_EVERY_MS = 350;

let resting = false;
let due = false;
let written = "";

/** A lesson too long for a link is held by the tab, and the address gives its stop. */
const addressFragment = (): string | undefined =>
  currentFragment() ??
  (guidedPlace()?.course.keys?.text === undefined ? undefined : currentFragment({}, { lesson: "own" }));

/** Replaces the entry in the browser's history, so editing adds none. */
function write(): void {
  due = false;
  // A fragment that someone has just changed is about to be opened.
  if (addressHash() !== written) return;
  // Safari counts a frame's writes against the page that holds it, and nobody sees a figure's address.
  if (useView.getState().mode === "embed") return;
  const fragment = addressFragment();
  ports.address.replace(pageAddress() + (fragment === undefined ? "" : `#${fragment}`));
  written = addressHash();
}

/** The first change is written at once, and those that follow closely are gathered into one. */
function writeSoon(): void {
  due = true;
  if (resting) return;
  queueMicrotask(write);
  resting = true;
  ports.clock.after(WRITE_EVERY_MS, () => {
    resting = false;
    if (due) writeSoon();
  });
}

/** Leaves the Lesson view for the full page on the same state. The browser's Back returns. */
export function exploreGraph(): void {
  write();
  ports.address.push(ports.address.read());
  useWalk.setState({ guided: false, back: addressHash() });
  write();
}

export function startAddress(): void {
  written = addressHash();
  useDocState.subscribe(writeSoon);
  useWalk.subscribe(writeSoon);
  useView.subscribe((view, before) => {
    if (
      (["tab", "mode", "selection", "group", "draw", "selectedGroup"] as const).some(
        (part) => view[part] !== before[part],
      )
    )
      writeSoon();
  });
  usePlayhead.subscribe(({ playing, position, goal, atEnd }, before) => {
    if (
      playing !== before.playing ||
      goal !== before.goal ||
      atEnd !== before.atEnd ||
      (!playing && goal === undefined && position !== before.position)
    )
      writeSoon();
  });
  ports.page.onLeaving(() => {
    write();
    return false;
  });
  ports.address.onChange(() => {
    written = addressHash();
    if (addressHash().length > 1) void followLink(addressHash());
    else writeSoon();
  });
}
