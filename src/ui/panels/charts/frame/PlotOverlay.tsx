// What moves over a chart, so that Recharts need not draw it again: the cursor and the values under the pointer.
import { useEffect, useRef, useState, type PointerEvent, type ReactNode } from "react";
import { clamp } from "../../../../graph/geometry";
import { formatRank } from "../../../../picture/numbers";
import { usePlayhead } from "../../../../state/playhead/playhead";
import { point } from "../../../../state/view/view";
import { partAlong } from "../../../kit/plots/axes";
import { pointNear, type Plot, type PlotLayout, type Series } from "../../../kit/plots/plot";
import { ValueTip } from "../../../kit/plots/ValueTip";
import styles from "./PlotOverlay.module.css";

export interface OverlayProps {
  /** Where the cursor stands. */
  readonly cursor?: number | "playhead";
  /** Called with x on a click, and all along a drag. */
  readonly onPick?: (x: number) => void;
  /** The heading of the values under the pointer. */
  readonly describeX: (x: number) => string;
  readonly formatY?: (y: number) => string;
}

const MOST_LISTED = 10;
const NEAR_PIXELS = 14;

export function PlotOverlay({
  plot,
  layout,
  cursor,
  onPick,
  describeX,
  formatY = (y) => formatRank(y, 6),
}: OverlayProps & { readonly plot: Plot; readonly layout: PlotLayout }): ReactNode {
  const { area } = layout;
  const width = area.right - area.left;
  const veil = useRef<HTMLDivElement>(null);
  const [hovered, setHovered] = useState<number>();

  useEffect(() => {
    const moveTo = (x: number): void =>
      veil.current?.style.setProperty(
        "transform",
        `translateX(${clamp(partAlong(layout.x, x), 0, 1) * (width - 1)}px)`,
      );
    moveTo(cursor === "playhead" ? usePlayhead.getState().position : (cursor ?? 0));
    if (cursor === "playhead") return usePlayhead.subscribe(({ position }) => moveTo(position));
  }, [cursor, layout, width]);

  const valuesAt = (x: number): (Series & { y: number })[] =>
    plot.series.flatMap((series) => {
      const near =
        (series.guide && !series.name) || x > (series.points.at(-1)?.x ?? 0) || x < series.points[0]?.x
          ? undefined
          : pointNear(series.points, x);
      return near && near.y !== null ? { ...series, y: near.y } : [];
    });

  function track({ currentTarget, clientX, clientY, buttons }: PointerEvent): void {
    const box = currentTarget.getBoundingClientRect();
    const wanted = clamp((clientX - box.left) / box.width, 0, 1) * layout.x.domain[1];
    const nearest = pointNear(
      plot.series.flatMap(({ guide, points }) => (guide ? [] : (pointNear(points, wanted) ?? []))),
      wanted,
    );
    const x = nearest?.x ?? wanted;
    const away = ({ y }: { y: number }): number => Math.abs(layout.yOf(y) - area.top - (clientY - box.top));
    const [closest] = valuesAt(x).sort((a, b) => away(a) - away(b));
    point(closest && away(closest) < NEAR_PIXELS ? closest.id : undefined);
    setHovered(x);
    if (buttons === 1) onPick?.(plot.wholeX ? Math.round(wanted) : wanted);
  }

  const hoveredAt = hovered === undefined ? 0 : partAlong(layout.x, hovered) * width;
  const values =
    hovered === undefined
      ? []
      : valuesAt(hovered)
          .sort((a, b) => b.y - a.y)
          .slice(0, MOST_LISTED);
  return (
    <div
      className={styles.overlay}
      style={{
        left: area.left,
        top: area.top,
        width,
        height: area.bottom - area.top,
        cursor: onPick && "pointer",
      }}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        track(event);
      }}
      onPointerMove={track}
      onPointerLeave={() => {
        setHovered(undefined);
        point();
      }}
    >
      <div className={styles.clip}>{cursor !== undefined && <div ref={veil} className={styles.veil} />}</div>
      {hovered !== undefined && <div className={styles.hair} style={{ left: hoveredAt }} />}
      {hovered !== undefined && (
        <ValueTip
          className={styles.values}
          style={hoveredAt < width / 2 ? { left: hoveredAt + 10 } : { right: width - hoveredAt + 10 }}
          heading={describeX(hovered)}
          rows={values.map(({ label, name, colour, id, y }) => ({
            label: label ?? name,
            value: formatY(y),
            colour: id === undefined ? undefined : colour,
          }))}
        />
      )}
    </div>
  );
}
