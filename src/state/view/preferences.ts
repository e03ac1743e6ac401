// What this reader prefers, on this browser: the theme and how much may move.
import { create } from "zustand";

export type Theme = "light" | "dark";

const THEME_KEY = "pagerank-explorer:theme";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
const systemIsStill = matchMedia("(prefers-reduced-motion: reduce)");

export const byTouch = matchMedia("(pointer: coarse)").matches;

/** An embedded figure leaves storage alone. */
export const isEmbedded = (): boolean => new URLSearchParams(location.hash.slice(1)).get("embed") === "1";

/** Storage may be blocked; then a preference lasts as long as the page. */
export function recall(key: string): string | undefined {
  try {
    return isEmbedded() ? undefined : (localStorage.getItem(key) ?? undefined);
  } catch {
    return undefined;
  }
}

export function remember(key: string, value?: string): void {
  try {
    if (value === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, value);
  } catch {
    // See `recall`.
  }
}

const systemTheme = (): Theme => (systemIsDark.matches ? "dark" : "light");

function preferredTheme(): Theme {
  const chosen = recall(THEME_KEY);
  return chosen === "light" || chosen === "dark" ? chosen : systemTheme();
}

export const useTheme = create<Theme>(preferredTheme);

/** Switching back to the system's theme follows the system again. */
export function switchTheme(): void {
  const theme = useTheme.getState() === "dark" ? "light" : "dark";
  remember(THEME_KEY, theme === systemTheme() ? undefined : theme);
  useTheme.setState(theme, true);
}

export const prefersStillness = (): boolean => systemIsStill.matches;

export function startPreferences(): void {
  const apply = (theme: Theme): void => void (document.documentElement.dataset.theme = theme);
  apply(useTheme.getState());
  useTheme.subscribe(apply);
  systemIsDark.addEventListener("change", () => useTheme.setState(preferredTheme(), true));
}
