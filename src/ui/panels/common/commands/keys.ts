// Turns key presses into commands, unless the focused control has its own use for the key.
import { useView } from "../../../../state/view/view";
import type { Command } from "../../../../state/commands/command";
import { COMMANDS } from "../../../../state/commands/commands";

const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);

const KEY_NAMES: Record<string, string> = {
  " ": "Space",
  Mod: IS_APPLE ? "⌘" : "Ctrl",
  ArrowLeft: "←",
  ArrowRight: "→",
  ArrowUp: "↑",
  ArrowDown: "↓",
  Escape: "Esc",
  PageDown: "Page Down",
  PageUp: "Page Up",
};

const BRACKETS: Record<string, string | undefined> = { BracketLeft: "[", BracketRight: "]", Period: "." };

/** "Mod+Z" as it is printed on this keyboard. */
export const describeKey = (key: string): string =>
  key
    .split(/\+(?=.)/)
    .map((part) => KEY_NAMES[part] ?? part)
    .join("+");

/** On a layout of another script, a key counts as the Latin letter in its place, as it does for the browser's own shortcuts. */
export function latinKey({ key, code }: Pick<KeyboardEvent, "key" | "code">): string {
  const isOtherScript = /^(?!\p{Script=Latin})[\p{L}\p{M}]+$/u.test(key);
  return isOtherScript ? (/^Key(.)$/.exec(code)?.[1] ?? BRACKETS[code] ?? key) : key;
}

function keyOf(event: KeyboardEvent): string {
  const { ctrlKey, metaKey, shiftKey } = event;
  const key = latinKey(event);
  const mod = ctrlKey || metaKey;
  // Shift is part of how "?" and "+" are typed.
  const shift = shiftKey && (mod || key.length > 1);
  return `${mod ? "Mod+" : ""}${shift ? "Shift+" : ""}${key.length === 1 ? key.toUpperCase() : key}`;
}

export const isTextField = (target: EventTarget | null): boolean =>
  target instanceof Element &&
  target.matches("textarea, input:not([type=range], [type=checkbox], [type=radio], [type=file])");

function belongsToControl(target: EventTarget | null, key: string): boolean {
  if (!(target instanceof Element)) return false;
  if (isTextField(target) || target.closest("dialog, [role=menu]")) return true;
  if (target.matches("select")) return !/^(Mod|Escape)/.test(key);
  if (key === " " || key === "Enter")
    return target.matches("button, a, summary, [type=checkbox], [type=radio]");
  return /^(Arrow|Home|End)/.test(key) && target.matches("input, [role=tab], [role=separator]");
}

export function listenForKeys(): void {
  // Enter and Escape belong to an input method while it composes, so no field hears of them. Safari ends the
  // composition before the key arrives, and marks it only by its old code.
  addEventListener(
    "keydown",
    (event) => (event.isComposing || event.keyCode === 229) && event.stopImmediatePropagation(),
    true,
  );

  addEventListener("keydown", (event) => {
    if (!event.key || event.defaultPrevented || event.altKey) return;
    const key = keyOf(event);
    const command = Object.values<Command>(COMMANDS).find(({ keys }) => keys?.includes(key));
    if (!command || belongsToControl(event.target, key)) return;
    if (useView.getState().mode === "embed" && command.group !== "Playing") return;
    event.preventDefault();
    command.run(key);
  });

  // A button that was clicked would otherwise keep the focus, and with it the space bar.
  addEventListener("click", ({ target, detail }) => {
    const button = target instanceof Element ? target.closest("button:not([role=tab])") : null;
    if (detail > 0 && button instanceof HTMLElement && !button.closest("dialog")) button.blur();
  });
}
