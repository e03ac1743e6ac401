import { useEffect } from "react";

const SCROLLING_KEYS = [" ", "Home", "End"];

/** Keeps from the page's shortcuts the keys with which a reader scrolls the article around the figure. */
export function useHostScrolling(): void {
  useEffect(() => {
    const withhold = (event: KeyboardEvent): void => {
      if (SCROLLING_KEYS.includes(event.key)) event.stopPropagation();
    };
    document.addEventListener("keydown", withhold);
    return () => document.removeEventListener("keydown", withhold);
  }, []);
}
