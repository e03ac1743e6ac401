import type { ReactNode } from "react";
import { Bar, BarChart, Rectangle, Tooltip, XAxis, type BarShapeProps } from "recharts";
import type { Size } from "../../../graph/geometry";
import { formatRank } from "../../../picture/numbers";
import { chooseNode } from "../../../state/document/settings";
import { prefersStillness } from "../../../state/view/preferences";
import { point } from "../../../state/view/view";
import { textWidth } from "../../kit/font";
import { linearAxis } from "../../kit/plots/axes";
import { cutToFit } from "../../kit/plots/labels";
import { axisLook, UprightAxis } from "../../kit/plots/PlotAxes";
import { ValueTip, type TipRow } from "../../kit/plots/ValueTip";
import { ChartFrame } from "../chart/ChartFrame";
import { useChartedNodes, type ChartedNode } from "../nodes/useChartedNodes";
import type { Ranking, Rankings } from "./rankings";

interface Props extends Rankings {
  readonly title: string;
  /** Where the bars will end up. It sets their order and the axis, so that neither jumps as they grow. */
  readonly final: readonly Ranking[];
}

const FONT = 11;
const AXIS_WIDTH = 52;
const LEAST_BAR = 4;

const shown = ({ values, factor }: Ranking, node: number): number | undefined =>
  values && values[node] * factor;

const written = (ranking: Ranking, node: number): string =>
  ranking.values ? formatRank(shown(ranking, node) ?? 0, 6) : (ranking.trouble ?? "–");

/** Runs go from dark to pale, in their order. */
const opacityOf = (run: number, count: number): number => 1 - (0.72 * run) / Math.max(1, count - 1);

/** A group for each node, with a bar for each run. */
export function RunBars({ graph, rankings, final, title }: Props): ReactNode {
  const leading = final.find(({ isCurrent, values }) => isCurrent && values) ?? final[0];
  const nodes = useChartedNodes(graph).toSorted(
    (a, b) => (shown(leading, b.node) ?? 0) - (shown(leading, a.node) ?? 0),
  );
  const spoken = nodes.map(
    ({ node, label }) => `${label}: ${rankings.map((ranking) => written(ranking, node)).join(", ")}.`,
  );
  const description = `For ${rankings.map(({ name }) => name).join("; ")}. ${spoken.join(" ")}`;
  return (
    <ChartFrame title={title} description={description} grow={1.15}>
      {(size) => <Bars {...{ rankings, final, nodes, size }} />}
    </ChartFrame>
  );
}

function Bars({
  rankings,
  final,
  nodes: all,
  size: { width, height },
}: Pick<Props, "rankings" | "final"> & { nodes: ChartedNode[]; size: Size }): ReactNode {
  const names = rankings.map(({ name, trouble }) => (trouble ? `${name} (${trouble})` : name));
  const keyWidth = Math.min(0.35 * width, 24 + Math.max(...names.map((name) => textWidth(name, FONT, true))));
  const room = width - AXIS_WIDTH - keyWidth;
  const nodes = all.slice(0, Math.max(1, Math.floor(room / ((rankings.length + 2) * LEAST_BAR))));
  const highest = (among: readonly Ranking[]): number =>
    Math.max(
      0,
      ...among.flatMap((each) =>
        each.trouble === "diverges" ? [] : nodes.map(({ node }) => shown(each, node) ?? 0),
      ),
    );
  const y = linearAxis(
    Math.max(1.1 * highest(final), highest(rankings)),
    Math.max(2, Math.floor(height / 40)),
  );
  const tilted = nodes.some(({ label }) => textWidth(label, FONT, false) > room / nodes.length - 4);
  return (
    <BarChart
      {...{ width, height }}
      data={nodes}
      margin={{ top: 7, right: keyWidth, bottom: 0, left: 0 }}
      barGap={1}
      barCategoryGap="12%"
      accessibilityLayer={false}
    >
      <UprightAxis axis={y} width={AXIS_WIDTH} fontSize={FONT} />
      <XAxis
        {...axisLook(FONT)}
        dataKey="id"
        {...(tilted ? { height: 44, angle: -30, textAnchor: "end" } : { height: 20, tickMargin: 4 })}
        tickFormatter={(_, place) => cutToFit(nodes[place]?.label ?? "", tilted ? 66 : room, FONT, false)}
        stroke="var(--soft-border)"
      />

      <text
        transform={`translate(${0.9 * FONT} ${height / 2 - 6}) rotate(-90)`}
        fontSize={FONT}
        fill="var(--muted)"
        textAnchor="middle"
      >
        rank
      </text>
      <Tooltip
        isAnimationActive={false}
        cursor={{ fill: "var(--hover)" }}
        content={({ label: id }) => {
          const hovered = nodes.find((each) => each.id === id);
          const rowOf = (each: Ranking): TipRow => ({
            label: each.name,
            value: written(each, hovered?.node ?? 0),
          });
          return hovered && <ValueTip heading={hovered.label} rows={rankings.map(rowOf)} />;
        }}
      />
      {rankings.map((ranking, run) => (
        <Bar
          key={run}
          dataKey={({ node }: ChartedNode) => Math.min(y.domain[1], shown(ranking, node) ?? 0)}
          isAnimationActive={!prefersStillness()}
          animationDuration={250}
          shape={({ x, y, width, height, index }: BarShapeProps) => (
            <Rectangle
              {...{ x, y, width, height }}
              radius={[2, 2, 0, 0]}
              fill={nodes[index]?.colour}
              fillOpacity={opacityOf(run, rankings.length)}
            />
          )}
          onMouseEnter={(_, place) => point(nodes[place].id)}
          onMouseLeave={() => point()}
          onClick={(_, place) => chooseNode(nodes[place].id)}
        />
      ))}
      {names.map((name, run) => (
        <g key={run} transform={`translate(${width - keyWidth + 6} ${10 + run * 15})`}>
          <rect
            y={-5}
            width={8}
            height={10}
            rx={2}
            fill="var(--ink)"
            fillOpacity={opacityOf(run, names.length)}
          />
          <text x={13} dy="0.35em" fontSize={FONT} fill={rankings[run].trouble ? "var(--bad)" : "var(--ink)"}>
            <title>{name}</title>
            {textWidth(name, FONT) <= keyWidth - 20
              ? name
              : cutToFit(rankings[run].name, keyWidth - 20, FONT, false)}
          </text>
        </g>
      ))}
    </BarChart>
  );
}
