// Recharts' axes, with the one look that all charts have.
import type { ReactNode } from "react";
import { CartesianGrid, XAxis, YAxis, type BaseTickContentProps } from "recharts";
import { formatTick, type Axis } from "./axes";
import { UNTRANSLATED } from "./labels";
import type { PlotLayout } from "./plot";

/** Recharts' own tick measures its words in the document, which lays the whole page out each time that one changes. */
function tickText(tick: BaseTickContentProps, text: string, fontSize: number): ReactNode {
  const { x, y, angle, textAnchor, verticalAnchor } = tick;
  return (
    <text
      {...{ x, y, textAnchor, fontSize }}
      dy={verticalAnchor === "middle" ? "0.355em" : "0.71em"}
      transform={angle ? `rotate(${angle} ${x} ${y})` : undefined}
      fill="var(--muted)"
    >
      {text}
    </text>
  );
}

export const axisLook = (fontSize: number, textOf: (value: number, index: number) => string) =>
  ({
    interval: 0,
    tickLine: false,
    tickSize: 2,
    tick: (tick: BaseTickContentProps) => (
      <g {...UNTRANSLATED}>{tickText(tick, textOf(tick.payload.value, tick.index), fontSize)}</g>
    ),
  }) as const;

const scaleOf = ({ domain, ticks, log }: Axis) =>
  ({
    type: "number",
    allowDataOverflow: true,
    domain,
    ticks,
    niceTicks: "none",
    scale: log ? "log" : "linear",
  }) as const;

interface UprightProps {
  readonly axis: Axis;
  readonly width: number;
  readonly fontSize: number;
  readonly dataKey?: string;
}

/** With its grid lines. */
export function UprightAxis({ axis, fontSize, ...rest }: UprightProps): ReactNode {
  return (
    <>
      <CartesianGrid vertical={false} stroke="var(--border)" horizontalValues={axis.ticks} />
      <YAxis {...axisLook(fontSize, formatTick)} {...scaleOf(axis)} axisLine={false} {...rest} />
    </>
  );
}

interface Props {
  readonly layout: PlotLayout;
  readonly formatX?: (x: number) => string;
}

/** For data of the form `{ x, y }`. */
export function PlotAxes({
  layout: { x, y, area, height, fontSize },
  formatX = formatTick,
}: Props): ReactNode {
  return (
    <>
      <UprightAxis axis={y} width={area.left} fontSize={fontSize} dataKey="y" />
      <XAxis
        {...axisLook(fontSize, formatX)}
        {...scaleOf(x)}
        dataKey="x"
        height={height - area.bottom}
        tickMargin={4}
        stroke="var(--soft-border)"
      />
    </>
  );
}

/** Recharts' props for a chart that fills the layout. */
export const chartBox = ({ width, height, area }: PlotLayout) =>
  ({
    width,
    height,
    margin: { top: area.top, right: width - area.right, bottom: 0, left: 0 },
    accessibilityLayer: false,
  }) as const;
