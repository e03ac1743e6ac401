import type { ReactNode } from "react";
import { formatAmount } from "../../../../picture/amount";
import type { PlacedBar } from "../../../../picture/unrolled/ribbons";
import { spreadOut } from "../../../kit/plots/axes";
import { cutToFit, UNTRANSLATED } from "../../../kit/plots/labels";
import type { FlowLayout } from "./flowLayout";
import type { BandLook } from "./useBands";
import { lookOf, stepName } from "./words";

interface Props {
  readonly layout: FlowLayout;
  readonly looks: readonly BandLook[];
  readonly width: number;
  readonly fontSize: number;
  readonly direct: boolean;
}

/** The bands' names at each side, and the steps below. */
export function FlowLabels({ layout, looks, width, fontSize, direct }: Props): ReactNode {
  const { columns, area, barWidth, pitch, xOf } = layout;
  const height = area.bottom - area.top;
  const stores = ["lost", "added"].flatMap(
    (store) => columns.flatMap(({ bars }) => bars).findLast(({ owner }) => owner === store) ?? [],
  );

  function names(own: readonly PlacedBar[], x: number, anchor: "start" | "end", room: number): ReactNode {
    const bars = [...own.filter(({ owner }) => typeof owner === "number"), ...stores];
    const size = Math.min(fontSize, height / bars.length / 1.05);
    const places = spreadOut(
      bars.map((bar) => bar.top + bar.height / 2),
      1.05 * size,
      size / 3,
      height,
    );
    return bars.map(({ owner }, place) => {
      const { label, id } = lookOf(looks, owner);
      return (
        <text
          key={owner}
          {...(id !== undefined && UNTRANSLATED)}
          x={x}
          y={places[place]}
          dy="0.35em"
          textAnchor={anchor}
          fontSize={size}
          fontWeight={id === undefined ? 400 : 600}
          fill={id === undefined ? "var(--muted)" : "var(--ink)"}
        >
          {cutToFit(label, room, size)}
        </text>
      );
    });
  }

  const [first, last] = [columns[0], columns[columns.length - 1]];
  const [apart, end] = [0.55 * fontSize, xOf(last.step) + barWidth];
  const below = { y: height + 1.45 * fontSize, fontSize, fill: "var(--muted)" };
  return (
    <g pointerEvents="none">
      {area.left > 0 && columns.length > 1 && names(first.bars, area.left - apart, "end", area.left)}
      {names(last.bars, end + apart, "start", width - end - apart)}
      {columns.map((column) => {
        const { step, onward } = column;
        const x = xOf(step) + barWidth / 2;
        const anchor =
          x < 2.5 * fontSize ? "start" : x > width - (direct ? 4 : 2.5) * fontSize ? "end" : "middle";
        const isRescaled = onward && Math.abs(onward.factor - 1) >= 5e-4 && pitch > 7.5 * fontSize;
        return (
          <g key={step}>
            <text
              {...below}
              x={anchor === "middle" ? x : x + (anchor === "end" ? 1 : -1) * (barWidth / 2)}
              textAnchor={anchor}
            >
              {pitch < 5 * fontSize && column !== first ? step : stepName(step, direct)}
            </text>
            {isRescaled && (
              <text {...below} x={x + pitch / 2} textAnchor="middle" fill="var(--ink)">
                {`×${formatAmount(onward.factor)}`}
              </text>
            )}
          </g>
        );
      })}
    </g>
  );
}
