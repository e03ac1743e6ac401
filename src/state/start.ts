import { startAddress } from "./address";
import { startDrawn } from "./drawn";
import { startSelection } from "./edits";
import { openFirstExample, openLink } from "./open";
import { startPlacing } from "./placing";
import { startPlayer } from "./player";
import { startPlayhead } from "./playhead";
import { startPreferences } from "./preferences";
import { startReplay } from "./replay";
import { startRuns } from "./runs";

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
  if (location.hash.length > 1) openLink(location.hash);
  else openFirstExample();
}
