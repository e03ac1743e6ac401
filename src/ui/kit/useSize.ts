import { useCallback, useState, type RefCallback } from "react";
import type { Size } from "../../graph/geometry";

/** The size of the element that is given the ref, zero until it is known, and the size of its letters. */
export function useSize(): [ref: RefCallback<HTMLElement>, size: Size, fontSize: number] {
  const [[size, fontSize], setMeasures] = useState<[Size, number]>([{ width: 0, height: 0 }, 14]);
  const ref = useCallback((element: HTMLElement | null) => {
    if (!element) return;
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setMeasures([
        { width: Math.floor(contentRect.width), height: Math.floor(contentRect.height) },
        parseFloat(getComputedStyle(element).fontSize) || 14,
      ]),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [ref, size, fontSize];
}
