import { memo, useMemo, type ReactNode } from "react";
import { Curve, Line, LineChart, type CurveProps } from "recharts";
import type { Size } from "../../../../graph/geometry";
import { layoutOf, thinned, type Plot, type PlotLayout } from "../../../kit/plots/plot";
import { chartBox, PlotAxes } from "../../../kit/plots/PlotAxes";
import { ChartFrame, type ChartFrameProps } from "./ChartFrame";
import { AxisTitles, EndLabels, PointedLine } from "./PlotMarks";
import { PlotOverlay, type OverlayProps } from "./PlotOverlay";

interface Props extends ChartFrameProps, OverlayProps {
  /** Memoised: the lines are drawn again only when it changes. */
  readonly plot: Plot;
  /** More SVG, over the lines. Memoised too. */
  readonly marks?: (layout: PlotLayout) => ReactNode;
}

/** Lines labelled at their ends, with exact values on hover and a cursor past which they are faint. */
export function LinePlot({ title, run, description, grow, controls, ...rest }: Props): ReactNode {
  return (
    <ChartFrame {...{ title, run, description, grow, controls }}>
      {(size, fontSize) => <SizedPlot {...rest} size={size} fontSize={fontSize} />}
    </ChartFrame>
  );
}

function SizedPlot({
  plot,
  marks,
  size,
  fontSize,
  ...overlay
}: Omit<Props, keyof ChartFrameProps> & { size: Size; fontSize: number }): ReactNode {
  const layout = useMemo(() => layoutOf(plot, size, fontSize), [plot, size, fontSize]);
  return (
    <>
      <Lines plot={plot} layout={layout} marks={marks} />
      <PlotOverlay plot={plot} layout={layout} {...overlay} />
    </>
  );
}

/** Without its ref, through which Recharts measures each line for an animation that we do not use. */
const plainCurve = (props: CurveProps): ReactNode => <Curve {...props} pathRef={undefined} />;

const Lines = memo(function Lines({
  plot,
  layout,
  marks,
}: Pick<Props, "plot" | "marks"> & { layout: PlotLayout }): ReactNode {
  const { fontSize } = layout;
  return (
    <LineChart {...chartBox(layout)}>
      <PlotAxes layout={layout} />
      {plot.series.map(({ key, colour, dash, guide, points }) => (
        <Line
          key={key}
          data={thinned(points) as object[]}
          dataKey="y"
          stroke={colour}
          strokeWidth={((guide ? 1.2 : 2) * fontSize) / 11}
          strokeDasharray={dash || undefined}
          strokeLinejoin="round"
          dot={points.length === 1 && { r: 3, fill: colour }}
          activeDot={false}
          isAnimationActive={false}
          zIndex={0}
          shape={plainCurve}
        />
      ))}
      <PointedLine plot={plot} layout={layout} />
      <AxisTitles {...plot} layout={layout} />
      <EndLabels plot={plot} layout={layout} />
      {marks?.(layout)}
    </LineChart>
  );
});
