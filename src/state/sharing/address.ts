// Keeps the address bar's fragment equal to the document, and opens a fragment that someone else put there.
import { useDocState } from "../document/document";
import { followLink } from "../lesson/follow";
import { guidedPlace, useWalk } from "../lesson/place";
import { usePlayhead } from "../playhead/playhead";
import { useView } from "../view/view";
import { currentFragment } from "./fragment";

/** Browsers refuse a page that rewrites its address more than a few times a second. */
const WRITE_EVERY_MS = 350;

export const pageAddress = (): string => location.href.replace(/#.*/s, "");

let resting: number | undefined;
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
  if (location.hash !== written) return;
  const fragment = addressFragment();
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

/** Leaves the Lesson view for the full page on the same state. The browser's Back returns. */
export function exploreGraph(): void {
  write();
  history.pushState(null, "", location.href);
  useWalk.setState({ guided: false, back: location.hash });
  write();
}

export function startAddress(): void {
  written = location.hash;
  useDocState.subscribe(writeSoon);
  useWalk.subscribe(writeSoon);
  useView.subscribe((view, before) => {
    if ((["tab", "mode", "selection"] as const).some((part) => view[part] !== before[part])) writeSoon();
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
  addEventListener("beforeunload", write);
  addEventListener("hashchange", () => {
    written = location.hash;
    if (location.hash.length > 1) void followLink(location.hash);
    else writeSoon();
  });
}
