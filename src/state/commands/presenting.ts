import { haltAfter, haltBefore } from "../../picture/halts";
import { lastStepOf } from "../../study/history/run";
import { glideTo, seek, usePlayhead } from "../playhead/playhead";
import { useDrawn } from "../runs/drawn";
import { currentRun } from "../runs/runs";
import { prefersStillness } from "../view/preferences";
import { setView, useView } from "../view/view";
import type { Command } from "./command";

function togglePresenting(): void {
  const mode = useView.getState().mode === "present" ? "explore" : "present";
  setView({ mode, tool: "move", picking: undefined });
}

/** A press during a move counts from where that move is heading. */
function heading(): number {
  const { goal, position } = usePlayhead.getState();
  return goal ?? position;
}

function forwards(): void {
  const halt = haltAfter(currentRun(), useDrawn.getState().nodes, heading());
  if (prefersStillness()) seek(halt);
  else glideTo(halt);
}

const back = (): void => seek(haltBefore(currentRun(), useDrawn.getState().nodes, heading()));

/** A prediction starts from a whole step that has another after it. */
function toggleNumbers(): void {
  const numbersHidden = !useView.getState().numbersHidden;
  const { step } = usePlayhead.getState();
  if (numbersHidden) seek(step < lastStepOf(currentRun()) ? step : 0);
  setView({ numbersHidden });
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
    run: forwards,
  },
  back: { label: "Previous phase", group: "Presenting", keys: ["PageUp"], run: back },
  // A clicker's "blank screen" button sends B or a full stop.
  hide: {
    label: "Hide the numbers",
    group: "Presenting",
    keys: ["H", "B", "."],
    run: toggleNumbers,
  },
} satisfies Record<string, Command>;
