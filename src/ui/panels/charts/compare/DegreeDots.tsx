import type { ReactNode } from "react";
import { Scatter, ScatterChart, Tooltip } from "recharts";
import type { Size } from "../../../../graph/geometry";
import type { Graph } from "../../../../graph/graph";
import { formatCount } from "../../../../graph/words";
import { nameOf } from "../../../../picture/names";
import { formatRank } from "../../../../picture/numbers";
import { chooseNode } from "../../../../state/document/settings";
import { point } from "../../../../state/view/view";
import type { CloudPoint } from "../../../../study/measures/degreeCloud";
import { partAlong, type Axis } from "../../../kit/plots/axes";
import { layoutOf, type Plot } from "../../../kit/plots/plot";
import { chartBox, PlotAxes } from "../../../kit/plots/PlotAxes";
import { ValueTip } from "../../../kit/plots/ValueTip";
import { AxisTitles, EndLabels } from "../frame/PlotMarks";
import type { ChartedNode } from "../../common/nodes/useChartedNodes";

interface Props {
  readonly graph: Graph;
  readonly points: readonly CloudPoint[];
  readonly named: readonly (ChartedNode & CloudPoint)[];
  readonly size: Size;
  readonly fontSize: number;
}

const LOG_FROM_DEGREE = 40;

/** A degree is placed at one more than itself, so that 0 has a place. */
function logDegreeAxis(most: number): Axis {
  const powers = Array.from({ length: Math.floor(Math.log10(most)) + 1 }, (_, exponent) => 10 ** exponent);
  return { domain: [0.9, 1.1 * (most + 1)], ticks: [0, ...powers].map((degree) => degree + 1), log: true };
}

export function DegreeDots({ graph, points, named, size, fontSize }: Props): ReactNode {
  const most = Math.max(...points.map(({ degree }) => degree));
  const log = most >= LOG_FROM_DEGREE;
  const shift = log ? 1 : 0;
  const placed = <Point extends CloudPoint>(at: Point): Point & { x: number; y: number } => ({
    ...at,
    x: at.degree + shift,
    y: at.rank,
  });
  const plot: Plot = {
    series: [
      { key: "all", colour: "none", points: points.map(placed) },
      ...named.map((each) => ({ ...each, key: `node ${each.id}`, points: [placed(each)] })),
    ],
    xLabel: log ? "incoming links (log)" : "incoming links",
    yLabel: log ? "rank (log)" : "rank",
    xMax: most + 1,
    wholeX: true,
    log,
  };
  const plain = layoutOf(plot, size, fontSize);
  const layout = log ? { ...plain, x: logDegreeAxis(most) } : plain;
  const { area, x, y, yOf } = layout;
  const idAt = (place: number): string => graph.ids[points[place].node];
  return (
    <ScatterChart {...chartBox(layout)}>
      <PlotAxes layout={layout} formatX={(place) => formatCount(place - shift)} />
      <Tooltip
        isAnimationActive={false}
        cursor={false}
        content={({ payload }) => payload[0] && <Tip graph={graph} at={payload[0].payload as CloudPoint} />}
      />
      <Scatter
        data={points.map((each) => ({ ...placed(each), y: Math.max(each.rank, y.domain[0]) }))}
        zIndex={0}
        isAnimationActive={false}
        shape={({ cx, cy }) => <circle {...{ cx, cy }} r={3} fill="var(--node-rest)" fillOpacity={0.7} />}
        onMouseEnter={(_, place) => point(idAt(place))}
        onMouseLeave={() => point()}
        onClick={(_, place) => chooseNode(idAt(place))}
      />
      {named.map(({ id, colour, degree, rank }) => {
        const cx = area.left + partAlong(x, degree + shift) * (area.right - area.left);
        return (
          <g key={id} pointerEvents="none">
            <path d={`M${cx} ${yOf(rank)}H${area.right}`} stroke={colour} strokeDasharray="1 4" />
            <circle cx={cx} cy={yOf(rank)} r={4.5} fill={colour} stroke="var(--panel)" />
          </g>
        );
      })}
      <AxisTitles {...plot} layout={layout} />
      <EndLabels plot={plot} layout={layout} />
    </ScatterChart>
  );
}

function Tip({ graph, at }: { readonly graph: Graph; readonly at: CloudPoint }): ReactNode {
  const rows = [
    { label: "Links in", value: formatCount(at.degree) },
    { label: "Rank", value: formatRank(at.rank, 6) },
  ];
  return <ValueTip heading={nameOf(graph, at.node, 40)} rows={rows} />;
}
