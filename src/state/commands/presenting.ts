import { lastStepOf } from "../../study/history/run";
import { guidedPlace } from "../lesson/place";
import { nextStop, previousStop } from "../lesson/walk";
import { nextPhase, playExtraStep, previousPhase } from "../playhead/phases";
import { isHeld, seek, usePlayhead } from "../playhead/playhead";
import { currentRun, lastStep } from "../runs/runs";
import { setView, useView } from "../view/view";
import type { Command } from "./command";

function togglePresenting(): void {
  const mode = useView.getState().mode === "present" ? "explore" : "present";
  setView({ mode, tool: "move", picking: undefined });
}

/** A prediction starts from a whole step that has another after it. */
function toggleNumbers(): void {
  const numbersHidden = !useView.getState().numbersHidden;
  const { step } = usePlayhead.getState();
  if (numbersHidden) seek(step < lastStepOf(currentRun()) ? step : 0);
  setView({ numbersHidden });
}

/** What would show the answer to each open question on screen, in order. */
const unshown = new Set<() => void>();

/** Has a clicker show this answer before it leaves the stop. Gives what takes the offer back. */
export function offerAnswer(show: () => void): () => void {
  unshown.add(show);
  return () => void unshown.delete(show);
}

/** In a lesson, once a stop has nothing more to play, a clicker shows its answers and then goes on to the next. */
function clickForwards(): void {
  const [place, playhead] = [guidedPlace(), usePlayhead.getState()];
  if (place && (playhead.atEnd || isHeld(playhead))) {
    const [showAnswer] = unshown;
    if (showAnswer) showAnswer();
    else nextStop(place);
  } else if (!playhead.atEnd) nextPhase();
  // At the end there is no further to go, so it starts the run again, if that has steps.
  else if (lastStep() > 0) seek(0);
  else playExtraStep();
}

function clickBack(): void {
  const [place, { atEnd, position }] = [guidedPlace(), usePlayhead.getState()];
  if (place && (atEnd || position === 0)) previousStop(place);
  else previousPhase();
}

export const CLASSROOM_COMMANDS = {
  present: {
    label: "Present",
    group: "Presenting",
    keys: ["P"],
    run: togglePresenting,
  },
} satisfies Record<string, Command>;

/** Only Present listens for these: elsewhere, Page Down and Page Up scroll. */
export const CLICKER_COMMANDS = {
  forwards: {
    label: "Next phase",
    group: "Presenting",
    keys: ["PageDown"],
    run: clickForwards,
  },
  back: { label: "Previous phase", group: "Presenting", keys: ["PageUp"], run: clickBack },
  // A clicker's "blank screen" button sends B or a full stop.
  hide: {
    label: "Hide the numbers",
    group: "Presenting",
    keys: ["H", "B", "."],
    run: toggleNumbers,
  },
} satisfies Record<string, Command>;
