/** What is at fault: the graph or its text, a setting, or the sheer size of either. */
export type InputErrorCode = "graph" | "setting" | "limit";

/** A fault in what the user gave us. Its message is a whole sentence, fit to show as it is. */
export class InputError extends Error {
  override name = "InputError";

  /** `line` counts from 1. The message names it too; the field is for marking it in an editor. */
  constructor(
    message: string,
    readonly line?: number,
    readonly code: InputErrorCode = "graph",
  ) {
    super(message);
  }
}

export const badSetting = (message: string): InputError => new InputError(message, undefined, "setting");

export const overLimit = (message: string): InputError => new InputError(message, undefined, "limit");

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
