// What Present takes over while it lasts: the screen, and a clicker's keys.
import { useEffect } from "react";
import { isTextField, latinKey } from "../panels/common/commands/keys";
import { CLICKER_COMMANDS } from "../../state/commands/presenting";
import { setView } from "../../state/view/view";

/** It hears a key first, so that a clicker works whichever slider or menu has the focus. */
function onKeyDown(event: KeyboardEvent): void {
  const { target, ctrlKey, metaKey, altKey } = event;
  const key = latinKey(event);
  const isLetter = key?.length === 1;
  if (ctrlKey || metaKey || altKey || (isLetter && isTextField(target))) return;
  if (document.querySelector("dialog[open]")) return;
  // After a moment: to leave the field at once would commit what Escape has just dropped.
  if ((key === "Enter" || key === "Escape") && target instanceof HTMLInputElement && isTextField(target))
    setTimeout(() => target.ariaInvalid !== "true" && target.blur());
  const pressed = isLetter ? key.toUpperCase() : key;
  const command = Object.values(CLICKER_COMMANDS).find(({ keys }) => keys.includes(pressed));
  if (!command) return;
  event.preventDefault();
  command.run();
}

function leaveWithFullScreen(): void {
  if (!document.fullscreenElement) setView({ mode: "explore" });
}

export function usePresenting(): void {
  useEffect(() => {
    const leaving = new AbortController();
    const { signal } = leaving;
    addEventListener("keydown", onKeyDown, { capture: true, signal });
    // Where full screen is missing or refused, Present fills the window instead.
    const entered = document.documentElement.requestFullscreen?.().then(
      () => document.addEventListener("fullscreenchange", leaveWithFullScreen, { signal }),
      () => undefined,
    );
    return () => {
      leaving.abort();
      setView({ numbersHidden: false });
      void entered?.then(() => document.fullscreenElement && document.exitFullscreen());
    };
  }, []);
}
