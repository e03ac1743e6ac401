import { useEffect, useState, type RefObject } from "react";

const ROWS_TO_SPARE = 8;
/** Until the scroller has been measured. */
const FIRST_ROWS = 12;

/**
 * Of many rows of one height, those worth rendering. It is arithmetic, where a general virtualiser measures: that
 * lays the page out in the middle of a render, and lists every row, which holds up a big graph's opening.
 */
export function useRowsInView(
  scroller: RefObject<HTMLElement | null>,
  { count, rowHeight, windowed }: { count: number; rowHeight: number; windowed: boolean },
): [first: number, end: number] {
  const [top, setTop] = useState(0);
  const [shown, setShown] = useState(FIRST_ROWS);
  useEffect(() => {
    const box = scroller.current;
    if (!box || !windowed) return;
    const follow = (): void => {
      setTop(Math.floor(box.scrollTop / rowHeight));
      setShown(Math.ceil(box.clientHeight / rowHeight));
    };
    const observer = new ResizeObserver(follow);
    observer.observe(box);
    box.addEventListener("scroll", follow, { passive: true });
    return () => {
      observer.disconnect();
      box.removeEventListener("scroll", follow);
    };
  }, [scroller, rowHeight, windowed]);
  if (!windowed) return [0, count];
  const end = Math.min(count, top + shown + ROWS_TO_SPARE);
  return [Math.max(0, Math.min(top, end - shown) - ROWS_TO_SPARE), end];
}
