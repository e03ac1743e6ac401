import { readSaved } from "../document/saved";
import { heldLesson } from "../document/savedPage";
import { startComparison } from "./comparison/comparison";
import { startSelection } from "./document/edits";
import { startTyping } from "./document/typing";
import { startGroups } from "./groups/groups";
import { followLink } from "./lesson/follow";
import { holdLesson } from "./lesson/courses";
import { startQuestions } from "./lesson/answers";
import { startPlace } from "./lesson/place";
import { openLesson } from "./lesson/walk";
import { startOpening } from "./opening/latest";
import { openDoc, openFirstExample } from "./opening/open";
import { startPlayer } from "./playhead/player";
import { startPlayhead } from "./playhead/playhead";
import { startReplay } from "./playhead/replay";
import { connect, ports, type Ports } from "./ports";
import { startDrawn } from "./runs/drawn";
import { startPlacing } from "./runs/placing";
import { startRuns } from "./runs/runs";
import { startAddress } from "./sharing/address";
import { startLinks } from "./sharing/links";
import { startAutosave, usesStorage } from "./storage/autosave";
import { groupsIn, startKeepingGroups } from "./storage/groups";
import { recallLesson, resumeLesson, startKeepingLesson } from "./storage/lesson";
import { carryOn, catchUpAddress, isReload, restore } from "./storage/restore";
import { startKeepingTyping } from "./storage/typing";
import { addressHash } from "./view/location";
import { reportFailure, startMessages } from "./view/messages";
import { startPreferences } from "./view/preferences";

/** The address comes first, then the document of a page that was saved with one, then the browser's storage. */
function openFirstDoc(): void {
  const fragment = addressHash();
  const { document: saved, lesson } = ports.page.held();
  const openOwn = (): void => {
    if (saved) openSaved(saved);
    else openFirstExample();
    if (lesson) openLesson(heldLesson(lesson)).catch(reportFailure);
  };
  if (lesson) holdLesson(heldLesson(lesson));
  if (fragment.length > 1) {
    // Keys such as `at` and `embed` then apply to the saved document, and `stop` to its lesson.
    if (saved && !/[#&](example|edges|z|lesson|stop)=/.test(fragment)) openSaved(saved);
    void followLink(fragment);
    if (usesStorage()) carryOn();
    if (usesStorage() && isReload()) resumeLesson();
  } else if (saved && !isReload()) openOwn();
  else void restore(openOwn, { ownOnly: Boolean(saved) });
}

function openSaved(text: string): void {
  try {
    const { at = "", group, draw } = ports.page.held();
    const doc = readSaved(text);
    const step = at === "" ? undefined : at === "end" ? at : Number(at);
    openDoc(doc, { at: step, ...groupsIn(doc.graph, { group, draw }) });
  } catch (error) {
    openFirstExample();
    reportFailure(error);
  }
}

/** Connects the stores, in the order in which data flows, and opens the first document. */
export function start(given: Ports): void {
  connect(given);
  startPlace();
  startComparison();
  startOpening();
  startTyping();
  startLinks();
  startPreferences();
  startMessages();
  startSelection();
  startRuns();
  startDrawn();
  startGroups();
  startPlacing();
  startPlayhead();
  startPlayer();
  startReplay();
  startQuestions();
  catchUpAddress();
  recallLesson();
  startKeepingTyping();
  startAddress();
  openFirstDoc();
  startAutosave();
  startKeepingLesson();
  startKeepingGroups();
}
