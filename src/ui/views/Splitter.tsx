import { useState, type ReactNode } from "react";
import { clamp } from "../../graph/geometry";
import styles from "./Splitter.module.css";

const LEAST = { charts: 120, above: 220 };
const KEY_STEPS: Record<string, number> = { ArrowUp: 30, ArrowDown: -30 };

/** The handle on top of the chart area, which is its parent. */
export function Splitter({ onResize }: { readonly onResize: (height: number) => void }): ReactNode {
  const [percent, setPercent] = useState(60);
  const areaOf = (handle: HTMLElement): DOMRect => (handle.parentElement ?? handle).getBoundingClientRect();

  function resize(wanted: number): void {
    const height = clamp(wanted, LEAST.charts, innerHeight - LEAST.above);
    setPercent(Math.round((100 * height) / innerHeight));
    onResize(height);
  }

  return (
    <div
      className={styles.splitter}
      role="separator"
      aria-label="Height of the charts"
      aria-valuenow={percent}
      tabIndex={0}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientY }) =>
        currentTarget.hasPointerCapture(pointerId) && resize(areaOf(currentTarget).bottom - clientY - 5)
      }
      onKeyDown={({ currentTarget, key }) =>
        key in KEY_STEPS && resize(areaOf(currentTarget).height + KEY_STEPS[key])
      }
    />
  );
}
