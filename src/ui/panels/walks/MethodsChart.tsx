import { useId, type ReactNode } from "react";
import { Bar, BarChart, CartesianGrid, XAxis, YAxis, type BarShapeProps } from "recharts";
import { formatRank } from "../../../picture/numbers";
import { point, useView } from "../../../state/view/view";
import { formatTick, linearAxis } from "../../kit/plots/axes";
import { ChartFrame } from "../chart/ChartFrame";
import { useNodeColour } from "../nodes/NodeDot";

interface Props {
  readonly title: string;
  readonly names: readonly string[];
  /** For each node, its value under each method. */
  readonly groups: readonly { readonly id: string; readonly values: readonly number[] }[];
}

/** There is a fill for each. */
export const MOST_METHODS = 3;

const TICK = { fontSize: 11, fill: "var(--muted)" };
const LETTER_WIDTH = 6;

/** The live values of several methods, as a group of bars for each node. */
export function MethodsChart({ title, names, groups }: Props): ReactNode {
  const stripes = useId();
  const y = linearAxis(Math.max(...groups.flatMap(({ values }) => values)), 4);
  const describe = (id: string, method: number, value: number): string =>
    `${id}, ${names[method]}: ${formatRank(value)}`;
  const keyAt = (method: number): number =>
    4 + names.slice(0, method).reduce((left, name) => left + 21 + name.length * LETTER_WIDTH, 0);
  return (
    <ChartFrame
      title={title}
      description={groups
        .flatMap(({ id, values }) => values.map((value, method) => describe(id, method, value)))
        .join("; ")}
    >
      {(size) => (
        <BarChart
          {...size}
          data={groups}
          margin={{ top: 20, right: 2, bottom: 0, left: 0 }}
          barGap={2}
          barCategoryGap="14%"
          accessibilityLayer={false}
        >
          <defs>
            <pattern
              id={stripes}
              width={4}
              height={4}
              patternUnits="userSpaceOnUse"
              patternTransform="rotate(45)"
            >
              <rect width={1.8} height={4} fill="var(--panel)" />
            </pattern>
          </defs>
          <CartesianGrid vertical={false} stroke="var(--border)" horizontalValues={y.ticks} />
          <XAxis
            dataKey="id"
            height={18}
            interval={0}
            tick={TICK}
            tickLine={false}
            tickSize={2}
            stroke="var(--soft-border)"
          />
          <YAxis
            domain={y.domain}
            ticks={y.ticks}
            tickFormatter={formatTick}
            width={38}
            tick={TICK}
            tickLine={false}
            tickSize={2}
            axisLine={false}
            label={{ value: "rank", angle: -90, position: "insideLeft", offset: 6, ...TICK }}
          />
          {names.map((name, method) => (
            <Bar
              key={name}
              dataKey={`values.${method}`}
              isAnimationActive={false}
              shape={({ x, y: top, width, height, index }: BarShapeProps) => (
                <Block
                  box={{ x, y: top, width, height }}
                  {...{ method, stripes }}
                  id={groups[index].id}
                  title={describe(groups[index].id, method, groups[index].values[method])}
                />
              )}
            />
          ))}
          {names.map((name, method) => (
            <g key={name} transform={`translate(${keyAt(method)} 2)`}>
              <Block box={{ x: 0, y: 0, width: 10, height: 10 }} {...{ method, stripes }} title={name} />
              <text x={14} y={9} {...TICK}>
                {name}
              </text>
            </g>
          ))}
        </BarChart>
      )}
    </ChartFrame>
  );
}

interface BlockProps {
  readonly box: Record<"x" | "y" | "width" | "height", number>;
  readonly method: number;
  readonly stripes: string;
  readonly id?: string;
  readonly title: string;
}

/** Colour is the node's, so methods differ by fill: hollow, striped, solid. */
function Block({ box, method, stripes, id, title }: BlockProps): ReactNode {
  const colour = useNodeColour(id);
  const faint = useView(({ pointed }) => id !== undefined && pointed !== undefined && pointed !== id);
  return (
    <g opacity={faint ? 0.3 : 1} onMouseEnter={() => point(id)} onMouseLeave={() => point()}>
      <title>{title}</title>
      <rect {...box} fill={colour} fillOpacity={method === 0 ? 0.12 : 1} />
      <rect {...box} fill={method === 1 ? `url(#${stripes})` : "none"} stroke={colour} />
    </g>
  );
}
