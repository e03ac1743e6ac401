// What this reader prefers, on this browser: the theme and how much may move.
import { create } from "zustand";
import { ports } from "../ports";
import { isEmbedded } from "./location";

export type Theme = "light" | "dark";

const THEME_KEY = "pagerank-explorer:theme";

/** Storage may be blocked; then a preference lasts as long as the page. */
export const recall = (key: string): string | undefined =>
  isEmbedded() ? undefined : ports.storage.lasting.get(key);

export const remember = (key: string, value?: string): void => ports.storage.lasting.set(key, value);

const systemTheme = (): Theme => (ports.page.isDark() ? "dark" : "light");

export const useTheme = create<Theme>(() => "light");

/** Switching back to the system's theme follows the system again. */
export function switchTheme(): void {
  const theme = useTheme.getState() === "dark" ? "light" : "dark";
  remember(THEME_KEY, theme === systemTheme() ? undefined : theme);
  useTheme.setState(theme, true);
}

export const prefersStillness = (): boolean => ports.page.prefersStillness();

export function startPreferences(): void {
  function followPreference(): void {
    const chosen = recall(THEME_KEY);
    useTheme.setState(chosen === "light" || chosen === "dark" ? chosen : systemTheme(), true);
  }
  followPreference();
  ports.page.onDarkChange(followPreference);
}
