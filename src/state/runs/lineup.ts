// Which runs are shown: those that are kept, and the current settings unless they are one of them.
import type { Doc, KeptRun } from "../../document/document";
import { sameSettings } from "../../rank/resolve";

export interface LineupEntry extends KeptRun {
  /** Its place among the document's kept runs. */
  readonly kept?: number;
}

export interface Lineup {
  readonly entries: readonly LineupEntry[];
  /** The entry that has the current settings. */
  readonly current: number;
}

export function lineupOf({ kept, settings }: Doc, editedRun?: number): Lineup {
  const entries: LineupEntry[] = kept.map((run, index) => ({ ...run, kept: index }));
  const matches = entries.filter((entry) => sameSettings(entry.settings, settings));
  const match = matches.find((entry) => entry.kept === editedRun) ?? matches[0];
  return match
    ? { entries, current: entries.indexOf(match) }
    : { entries: [...entries, { settings }], current: kept.length };
}
