/** What a long export is given, to be cancelled by and to report to. */
export interface Effort {
  readonly signal: AbortSignal;
  /** From 0 to 1. */
  readonly onProgress: (done: number) => void;
}

/** Lets the page draw the progress, and hear Cancel. */
export async function giveWay({ signal, onProgress }: Effort, done: number): Promise<void> {
  onProgress(done);
  // A timer would be slowed to one a second while the tab is hidden.
  await new Promise((resume) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resume;
    port2.postMessage(undefined);
  });
  signal.throwIfAborted();
}
