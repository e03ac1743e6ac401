import type { ReactNode } from "react";
import { Bar, BarChart, Rectangle, Tooltip, XAxis, type BarShapeProps } from "recharts";
import type { Size } from "../../../graph/geometry";
import { textWidth } from "../font";
import { linearAxis } from "./axes";
import { cutToFit, UNTRANSLATED } from "./labels";
import { axisLook, UprightAxis } from "./PlotAxes";
import { ValueTip } from "./ValueTip";

export interface BarSeries {
  readonly name: string;
  /** Why it has no bars, or none to trust. */
  readonly trouble?: string;
}

export interface BarGroup {
  readonly id: string;
  readonly label: string;
  readonly colour: string;
  /** One for each series. */
  readonly values: readonly (number | undefined)[];
}

interface Props {
  readonly size: Size;
  readonly fontSize: number;
  readonly series: readonly BarSeries[];
  /** Those that do not fit are left off the end. */
  readonly groups: readonly BarGroup[];
  readonly yLabel: string;
  /** The greatest value that the axis must hold. */
  readonly highest: number;
  readonly animated: boolean;
  /** The group that stands out. */
  readonly pointed?: string;
  readonly write: (group: BarGroup, series: number) => string;
  readonly onPoint: (id?: string) => void;
  readonly onChoose: (id: string) => void;
}

const LEAST_BAR = 4;

/** Colour is the group's, so the series go from dark to pale. */
const opacityOf = (place: number, count: number): number => 1 - (0.72 * place) / Math.max(1, count - 1);

const nameOf = ({ name, trouble }: BarSeries): string => (trouble ? `${name} (${trouble})` : name);

/** Groups of bars, with a bar in each for every series. */
export function GroupedBars(props: Props): ReactNode {
  const { size, fontSize, series, yLabel, highest, animated, pointed, write, onPoint, onChoose } = props;
  const { width, height } = size;
  const axisWidth = Math.round(4.7 * fontSize);
  const widestName = Math.max(...series.map((each) => textWidth(nameOf(each), fontSize, true)));
  const keyWidth = Math.min(0.35 * width, 24 + widestName);
  const room = width - axisWidth - keyWidth;
  const groups = props.groups.slice(0, Math.max(1, Math.floor(room / ((series.length + 2) * LEAST_BAR))));
  const y = linearAxis(highest, Math.max(3, Math.floor(height / (3.6 * fontSize))));
  const tilted = groups.some(({ label }) => textWidth(label, fontSize, false) > room / groups.length - 4);
  return (
    <BarChart
      {...size}
      data={groups}
      margin={{ top: 7, right: keyWidth, bottom: 0, left: 0 }}
      barGap={1}
      barCategoryGap="12%"
      accessibilityLayer={false}
    >
      <UprightAxis axis={y} width={axisWidth} fontSize={fontSize} />
      <XAxis
        {...axisLook(fontSize, (_, index) =>
          cutToFit(groups[index]?.label ?? "", tilted ? 6 * fontSize : room, fontSize, false),
        )}
        dataKey="id"
        {...(tilted
          ? { height: 4 * fontSize, angle: -30, textAnchor: "end" }
          : { height: 1.8 * fontSize, tickMargin: 4 })}
        stroke="var(--soft-border)"
      />
      <text
        transform={`translate(${0.9 * fontSize} ${height / 2 - 6}) rotate(-90)`}
        fontSize={fontSize}
        fill="var(--muted)"
        textAnchor="middle"
      >
        {yLabel}
      </text>
      <Tooltip
        isAnimationActive={false}
        cursor={{ fill: "var(--hover)" }}
        content={({ label }) => {
          const group = groups.find(({ id }) => id === label);
          if (!group) return null;
          const rows = series.map(({ name }, place) => ({ label: name, value: write(group, place) }));
          return <ValueTip heading={group.label} rows={rows} />;
        }}
      />
      {series.map((_, place) => (
        <Bar
          key={place}
          dataKey={({ values }: BarGroup) => Math.min(y.domain[1], values[place] ?? 0)}
          isAnimationActive={animated}
          animationDuration={250}
          shape={({ x, y, width, height, index }: BarShapeProps) => (
            <Rectangle
              {...{ x, y, width, height }}
              radius={[2, 2, 0, 0]}
              fill={groups[index]?.colour}
              fillOpacity={opacityOf(place, series.length)}
              stroke={groups[index]?.id === pointed ? "var(--ink)" : undefined}
            />
          )}
          onMouseEnter={(_, index) => onPoint(groups[index].id)}
          onMouseLeave={() => onPoint()}
          onClick={(_, index) => onChoose(groups[index].id)}
        />
      ))}
      <g transform={`translate(${width - keyWidth + 6} 10)`}>
        <Key series={series} room={keyWidth - 20} fontSize={fontSize} />
      </g>
    </BarChart>
  );
}

function Key({ series, room, fontSize }: Pick<Props, "series" | "fontSize"> & { room: number }): ReactNode {
  return series.map((each, place) => (
    <g key={place} transform={`translate(0 ${place * 1.36 * fontSize})`}>
      <rect
        y={-5}
        width={8}
        height={10}
        rx={2}
        fill="var(--ink)"
        fillOpacity={opacityOf(place, series.length)}
      />
      <text
        {...UNTRANSLATED}
        x={13}
        dy="0.35em"
        fontSize={fontSize}
        fill={each.trouble ? "var(--bad)" : "var(--ink)"}
      >
        <title>{nameOf(each)}</title>
        {textWidth(nameOf(each), fontSize) <= room
          ? nameOf(each)
          : cutToFit(each.name, room, fontSize, false)}
      </text>
    </g>
  ));
}
