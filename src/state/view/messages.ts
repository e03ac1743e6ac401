// What the page has to say: one error, one notice and one long task at a time.
import { create } from "zustand";
import { messageOf } from "../../graph/errors";
import { wasCancelled } from "../../worker/ask";
import { useView } from "./view";

export interface Action {
  readonly label: string;
  readonly run: () => void;
}

export interface Message {
  readonly text: string;
  readonly details?: readonly string[];
  readonly action?: Action;
  readonly otherAction?: Action;
  /** It goes away by itself. */
  readonly brief?: boolean;
}

export interface LongTask {
  readonly text: string;
  /** From 0 to 1, where it is known. */
  readonly progress?: number;
  readonly cancel: () => void;
}

interface Messages {
  readonly error?: Message;
  readonly notice?: Message;
  readonly task?: LongTask;
}

export const useMessages = create<Messages>(() => ({}));

export const showNotice = (notice?: Message): void => useMessages.setState({ notice });

export const showError = (error?: Message): void => useMessages.setState({ error });

export const showTask = (task?: LongTask): void => useMessages.setState({ task });

export function reportFailure(error: unknown): void {
  if (!wasCancelled(error)) showError({ text: messageOf(error) });
}

/** A notice covers the charts, so it goes when the reader turns to another chart or to groups, or selects a node. */
export function startMessages(): void {
  useView.subscribe(({ tab, group, draw, selection }, before) => {
    const hasTurned = tab !== before.tab || group !== before.group || draw !== before.draw;
    if (hasTurned || (selection !== before.selection && selection.nodes.length > 0)) showNotice();
  });
}
