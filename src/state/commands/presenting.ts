import type { Stop } from "../../document/lesson/lesson";
import { lastStepOf } from "../../study/history/run";
import { guidedPlace, stopAt, type LessonPlace } from "../lesson/place";
import { nextStop, previousStop } from "../lesson/walk";
import { nextPhase, playExtraStep, previousPhase } from "../playhead/phases";
import { heading, isHeld, seek, usePlayhead } from "../playhead/playhead";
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

const firstStepOf = ({ view: { at = 0 } }: Stop): number => (at === "end" ? 0 : at);

/**
 * A stop is worth one step in phases, and then its end: the step that it asks about, or the last.
 * Every phase of a whole run would be a hundred presses. Then come its answers, and the next stop.
 */
function clickThrough(place: LessonPlace): void {
  const [stop, playhead, position] = [stopAt(place), usePlayhead.getState(), heading()];
  const { ask } = stop.view;
  const end = ask && ask.kind !== "lift" ? ask.step : "end";
  const [showAnswer] = unshown;
  if (playhead.atEnd || isHeld(playhead) || (end !== "end" && position >= end)) {
    if (showAnswer) showAnswer();
    else nextStop(place);
  } else if (Number.isInteger(position) && position > firstStepOf(stop)) seek(end);
  else nextPhase();
}

function clickForwards(): void {
  const place = guidedPlace();
  if (place) clickThrough(place);
  else if (!usePlayhead.getState().atEnd) nextPhase();
  // At the end there is no further to go, so it starts the run again, if that has steps.
  else if (lastStep() > 0) seek(0);
  else playExtraStep();
}

function clickBack(): void {
  const [place, { atEnd, position }] = [guidedPlace(), usePlayhead.getState()];
  if (place && (atEnd || position <= firstStepOf(stopAt(place)))) previousStop(place);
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
