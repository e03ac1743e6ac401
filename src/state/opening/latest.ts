// Files, stored documents and lessons take time to open. The user's latest choice is the one that counts.
import { BLANK_DOC } from "../../document/document";
import { useDocState } from "../document/document";
import { showTask } from "../view/messages";

export interface Opening {
  /** Aborted by Cancel, and as soon as the user opens anything else. */
  readonly signal: AbortSignal;
  /** Shows the task, with a way to cancel it. */
  readonly show: (text: string, progress?: number) => void;
}

let latest: AbortController | undefined;

export const isOpening = (): boolean => latest !== undefined;

/** After each wait, `open` must check the signal, or have passed it to the job that it waited for. */
export async function openInTurn(open: (opening: Opening) => Promise<void>): Promise<void> {
  abandonOpening();
  const mine = (latest = new AbortController());
  try {
    await open({
      signal: mine.signal,
      show: (text, progress) => showTask({ text, progress, cancel: abandonOpening }),
    });
  } finally {
    if (latest === mine) abandonOpening();
  }
}

function abandonOpening(): void {
  if (!latest) return;
  latest.abort();
  latest = undefined;
  showTask();
}

export function startOpening(): void {
  // The first document only fills the empty page.
  useDocState.subscribe(({ id }, before) => id !== before.id && before.doc !== BLANK_DOC && abandonOpening());
}
