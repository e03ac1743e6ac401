import { HELD_IDS } from "../../document/savedPage";
import type { PagePort } from "../../state/ports";

export const FILE_INPUT_ID = "open-a-graph-file";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
const systemIsStill = matchMedia("(prefers-reduced-motion: reduce)");

const textOf = (id: string): string | undefined => document.getElementById(id)?.textContent ?? undefined;

/** The clipboard's API is missing on plain http, which is how a room opens a lecturer's laptop. */
function copyBySelecting(text: string): boolean {
  const focused = document.activeElement;
  const field = Object.assign(document.createElement("textarea"), { value: text, className: "spoken" });
  (document.querySelector("dialog[open]") ?? document.body).append(field);
  field.select();
  const copied = document.execCommand("copy");
  field.remove();
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  return copied;
}

export const page: PagePort = {
  held: () => ({
    document: textOf(HELD_IDS.document),
    at: document.documentElement.dataset.at,
    group: document.documentElement.dataset.group,
    draw: document.documentElement.dataset.draw,
    lesson: textOf(HELD_IDS.lesson),
  }),
  isDark: () => systemIsDark.matches,
  onDarkChange: (listener) => systemIsDark.addEventListener("change", listener),
  prefersStillness: () => systemIsStill.matches,
  onHidden: (listener) => document.addEventListener("visibilitychange", () => document.hidden && listener()),
  onLeaving: (listener) => addEventListener("beforeunload", (event) => listener() && event.preventDefault()),
  onGone: (listener) => addEventListener("pagehide", listener),
  async copy(text) {
    try {
      await navigator.clipboard.writeText(text);
      return true;
    } catch {
      return copyBySelecting(text);
    }
  },
  chooseFile: () => document.getElementById(FILE_INPUT_ID)?.click(),
  chooseFolder(onChosen) {
    const input = Object.assign(document.createElement("input"), { type: "file", webkitdirectory: true });
    input.addEventListener("change", () => onChosen([...(input.files ?? [])]));
    input.click();
  },
};
