import { readSaved } from "../document/saved";
import { HELD_IDS } from "../document/savedPage";
import { startSelection } from "./document/edits";
import { openLesson } from "./lesson/walk";
import { startAddress } from "./opening/address";
import { openDoc, openFirstExample, openLink } from "./opening/open";
import { startPlayer } from "./playhead/player";
import { startPlayhead } from "./playhead/playhead";
import { startReplay } from "./playhead/replay";
import { startDrawn } from "./runs/drawn";
import { startPlacing } from "./runs/placing";
import { startRuns } from "./runs/runs";
import { startAutosave, usesStorage } from "./storage/autosave";
import { resumeLesson, startKeepingLesson } from "./storage/lesson";
import { carryOn, catchUpAddress, isReload, restore } from "./storage/restore";
import { reportFailure, startMessages } from "./view/messages";
import { startPreferences } from "./view/preferences";

const held = (id: string): string | undefined => document.getElementById(id)?.textContent ?? undefined;

/** The address comes first, then the document of a page that was saved with one, then the browser's storage. */
function openFirstDoc(): void {
  const fragment = location.hash;
  const saved = held(HELD_IDS.document);
  const openOwn = saved ? () => openSaved(saved) : openFirstExample;
  if (fragment.length > 1) {
    // Keys such as `at` and `embed` then apply to the saved document.
    if (saved && !/[#&](example|edges|z)=/.test(fragment)) openOwn();
    openLink(fragment);
    if (usesStorage()) carryOn();
    if (usesStorage() && isReload()) resumeLesson();
  } else if (saved && !isReload()) openOwn();
  else void restore(openOwn, { ownOnly: Boolean(saved) });
}

function openSaved(text: string): void {
  try {
    const [lesson, { at = "" }] = [held(HELD_IDS.lesson), document.documentElement.dataset];
    openDoc(readSaved(text), { at: at === "" ? undefined : at === "end" ? at : Number(at) });
    if (lesson) openLesson(lesson);
  } catch (error) {
    openFirstExample();
    reportFailure(error);
  }
}

/** Connects the stores, in the order in which data flows, and opens the first document. */
export function start(): void {
  startPreferences();
  startMessages();
  startSelection();
  startRuns();
  startDrawn();
  startPlacing();
  startPlayhead();
  startPlayer();
  startReplay();
  catchUpAddress();
  startAddress();
  openFirstDoc();
  startAutosave();
  if (usesStorage()) startKeepingLesson();
}
