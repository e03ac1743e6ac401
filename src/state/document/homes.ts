// Where each of this tab's documents is stored, and whether it is the user's own work.
import { freshId, useDocState } from "./document";

export interface Home {
  key: string;
  /** That of the record when this tab last read or wrote it. */
  fingerprint?: string;
  /** False for what was only looked at. Work is removed by the user alone. */
  work: boolean;
}

/** By document id. */
export const homes = new Map<string, Home>();

export function homeOf(id: string = useDocState.getState().id): Home {
  const home = homes.get(id) ?? { key: freshId(), work: false };
  homes.set(id, home);
  return home;
}

/** The open document is the user's own, even before it is edited. */
export const countAsWork = (): void => void (homeOf().work = true);
