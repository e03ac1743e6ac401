// What a line chart has besides its lines and axes.
import type { ReactNode } from "react";
import { useView } from "../../../../state/view/view";
import { spreadOut } from "../../../kit/plots/axes";
import { cutToFit, UNTRANSLATED } from "../../../kit/plots/labels";
import { thinned, type Plot, type PlotLayout } from "../../../kit/plots/plot";

interface Props {
  readonly plot: Plot;
  readonly layout: PlotLayout;
}

export function AxisTitles({
  xLabel,
  yLabel,
  layout,
}: Pick<Plot, "xLabel" | "yLabel"> & {
  readonly layout: Pick<PlotLayout, "area" | "height" | "fontSize">;
}): ReactNode {
  const { area, height, fontSize } = layout;
  return (
    <g fontSize={fontSize} fill="var(--muted)" textAnchor="middle">
      <text x={(area.left + area.right) / 2} y={height - 3}>
        {xLabel}
      </text>
      <text transform={`translate(${fontSize * 0.9} ${(area.top + area.bottom) / 2}) rotate(-90)`}>
        {yLabel}
      </text>
    </g>
  );
}

export function EndLabels({ plot, layout }: Props): ReactNode {
  const { area, width, height, fontSize, yOf } = layout;
  const gap = fontSize * 1.12;
  const room = width - area.right - fontSize * 1.7;
  const labelled = plot.series
    .flatMap((series) => {
      const end = series.points.findLast(({ y }) => y !== null)?.y;
      return series.label && end !== undefined && end !== null
        ? { ...series, label: series.label, at: yOf(end) }
        : [];
    })
    .sort((a, b) => a.at - b.at)
    // Where there is no room for all, the lowest lines go without.
    .slice(0, Math.floor(height / gap) - 1);
  const places = spreadOut(
    labelled.map(({ at }) => at),
    gap,
    fontSize / 2,
    Math.max(area.bottom, labelled.length * gap),
  );
  return labelled.map(({ key, label, colour, guide, id, isRun, dash }, place) => (
    <g key={key} transform={`translate(${area.right + 4} ${places[place]})`}>
      {id === undefined ? (
        <path
          d={`M0 0h${fontSize * 1.15}`}
          stroke={colour}
          strokeWidth={guide ? 1.2 : 2}
          strokeDasharray={dash || undefined}
        />
      ) : (
        <circle cx={fontSize * 0.6} r={fontSize * 0.33} fill={colour} />
      )}
      <text
        {...((id !== undefined || isRun) && UNTRANSLATED)}
        x={fontSize * 1.35}
        dy="0.35em"
        fontSize={fontSize}
        fontWeight={guide ? 400 : 600}
        fill={guide ? "var(--muted)" : "var(--ink)"}
      >
        {cutToFit(label, room, fontSize, !guide)}
      </text>
    </g>
  ));
}

/** Thickens the line of the node that is pointed at, without drawing the chart again. */
export function PointedLine({ plot, layout: { xOf, yOf } }: Props): ReactNode {
  const series = useView(({ pointed }) =>
    plot.series.find(({ id, guide }) => id !== undefined && id === pointed && !guide),
  );
  if (!series) return null;
  const path = thinned(series.points).map(({ x, y }, place, all) =>
    y === null ? "" : `${(all[place - 1]?.y ?? null) === null ? "M" : "L"}${xOf(x)} ${yOf(y)}`,
  );
  return (
    <path
      d={path.join("")}
      fill="none"
      stroke={series.colour}
      strokeWidth={4.5}
      strokeLinejoin="round"
      strokeLinecap="round"
    />
  );
}
