import { useEffect, useRef, type RefObject } from "react";
import { selectedIds, useView } from "../../../../state/view/view";

/** Brings a node that was selected elsewhere into view, without scrolling the page. */
export function useScrollToSelection(
  scroller: RefObject<HTMLElement | null>,
  topOf: (id: string) => number,
  rowHeight: number,
): void {
  const selected = useView((view) => selectedIds(view).at(-1));
  const latestTopOf = useRef(topOf);
  useEffect(() => void (latestTopOf.current = topOf));
  useEffect(() => {
    const element = scroller.current;
    const top = selected === undefined ? -1 : latestTopOf.current(selected);
    if (!element || top < 0) return;
    // The heading and the total each cover a row.
    const lowest = top + 3 * rowHeight - element.clientHeight;
    element.scrollTop = Math.min(top, Math.max(lowest, element.scrollTop));
  }, [scroller, selected, rowHeight]);
}
