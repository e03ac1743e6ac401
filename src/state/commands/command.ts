export interface Command {
  readonly label: string;
  readonly group: "Playing" | "Drawing" | "Looking" | "Document" | "Presenting";
  /** As `KeyboardEvent.key`, with letters in capitals, after any of "Mod+" (Ctrl or ⌘) and "Shift+". */
  readonly keys?: readonly string[];
  readonly run: (key?: string) => void;
}
