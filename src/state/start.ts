import { readSaved } from "../formats/saved";
import { startAddress } from "./address";
import { startDrawn } from "./drawn";
import { startSelection } from "./edits";
import { reportFailure } from "./messages";
import { openDoc, openFirstExample, openLink } from "./open";
import { startPlacing } from "./placing";
import { startPlayer } from "./player";
import { startPlayhead } from "./playhead";
import { startPreferences } from "./preferences";
import { startReplay } from "./replay";
import { startRuns } from "./runs";
import { startAutosave, usesStorage } from "./storage/autosave";
import { carryOn, isReload, restore } from "./storage/restore";

/** The address comes first, then the document of a page that was saved with one, then the browser's storage. */
function openFirstDoc(): void {
  const fragment = location.hash;
  const saved = document.getElementById("saved-document")?.textContent;
  const openOwn = saved ? () => openSaved(saved) : openFirstExample;
  if (fragment.length > 1) {
    // Keys such as `at` and `embed` then apply to the saved document.
    if (saved && !/[#&](example|edges|z)=/.test(fragment)) openOwn();
    openLink(fragment);
    if (usesStorage()) carryOn();
  } else if (saved && !isReload()) openOwn();
  else void restore(openOwn, { ownOnly: Boolean(saved) });
}

function openSaved(text: string): void {
  try {
    openDoc(readSaved(text));
  } catch (error) {
    openFirstExample();
    reportFailure(error);
  }
}

/** Connects the stores, in the order in which data flows, and opens the first document. */
export function start(): void {
  startPreferences();
  startSelection();
  startRuns();
  startDrawn();
  startPlacing();
  startPlayhead();
  startPlayer();
  startReplay();
  startAddress();
  openFirstDoc();
  startAutosave();
}
