import { useMemo, type ReactNode } from "react";
import { CartesianGrid, Scatter, ScatterChart, Tooltip, XAxis, YAxis } from "recharts";
import { labelOf, type Graph } from "../../graph/graph";
import { counted, formatCount } from "../../graph/words";
import { scaleFactor } from "../../rank/resolve";
import type { CloudPoint } from "../../rank/study/degreeCloud";
import { isFinished, resultOf } from "../../state/run";
import { useCurrentRun } from "../../state/runs";
import { chooseNode } from "../../state/settings";
import { point } from "../../state/view";
import { linearAxis, logAxis, partAlong, spanAxis, spreadOut, type Axis } from "../charts/axes";
import { numberAxis } from "../charts/axisLook";
import { ChartFrame } from "../charts/ChartFrame";
import { fitted } from "../charts/labels";
import { AxisTitles } from "../charts/PlotMarks";
import { useChartedNodes, type ChartedNode } from "../charts/useChartedNodes";
import { ValueTip } from "../charts/ValueTip";
import { useJob } from "../kit/useJob";
import { shortName } from "../names";
import { formatRank } from "../numbers";
import type { Size } from "../picture/scene";

const FONT = 11;
const LOG_FROM_DEGREE = 40;

/** Final rank against the number of incoming links: how far PageRank is more than a count of votes. */
export function DegreeChart(): ReactNode {
  const run = useCurrentRun();
  const { graph, settings } = run;
  const ranks = resultOf(run);
  const charted = useChartedNodes(graph);
  const { input, result } = useJob(
    "plotAgainstDegree",
    useMemo(
      () => ranks && { graph, settings, ranks, always: charted.map(({ node }) => node) },
      [graph, settings, ranks, charted],
    ),
  );
  if (!input || !result)
    return !ranks && isFinished(run) && <p className="note">This run has no final ranks.</p>;
  return (
    <Cloud graph={input.graph} cloud={result} factor={scaleFactor(input.settings, input.graph.ids.length)} />
  );
}

function Cloud({ graph, cloud, factor }: { graph: Graph; cloud: CloudPoint[]; factor: number }): ReactNode {
  const charted = useChartedNodes(graph);
  const points = useMemo(() => cloud.map((each) => ({ ...each, rank: each.rank * factor })), [cloud, factor]);
  const named = charted.flatMap((each) =>
    points.filter(({ node }) => node === each.node).map((at) => ({ ...each, ...at })),
  );
  const spoken = named.map(
    ({ label, degree, rank }) => `${label}: ${counted(degree, "link")}, rank ${formatRank(rank)}.`,
  );
  return (
    <ChartFrame title="Final rank against in-degree" description={spoken.join(" ")}>
      {(size) => <Dots {...{ graph, points, named, size }} />}
    </ChartFrame>
  );
}

/** On a logarithmic axis a degree is placed at one more than itself, so that 0 has a place. */
function degreeAxis(most: number, tickCount: number): Axis {
  if (most < LOG_FROM_DEGREE) return spanAxis(most + 1, tickCount, true);
  const powers = Array.from({ length: Math.floor(Math.log10(most)) + 1 }, (_, exponent) => 10 ** exponent);
  return { domain: [0.9, 1.1 * (most + 1)], ticks: [0, ...powers].map((degree) => degree + 1), log: true };
}

interface Props {
  readonly graph: Graph;
  readonly points: readonly CloudPoint[];
  readonly named: readonly (ChartedNode & CloudPoint)[];
  readonly size: Size;
}

function Dots({ graph, points, named, size: { width, height } }: Props): ReactNode {
  const area = { left: 56, top: 8, right: width - Math.min(120, 0.25 * width), bottom: height - 2.9 * FONT };
  const x = degreeAxis(Math.max(...points.map(({ degree }) => degree)), Math.floor(width / 80));
  const shift = x.log ? 1 : 0;
  const ranks = points.map(({ rank }) => rank).filter((rank) => rank > 0);
  const tickCount = Math.max(2, Math.floor(height / 36));
  const log = x.log && ranks.length > 0;
  const y = log
    ? logAxis(Math.min(...ranks), Math.max(...ranks), tickCount)
    : linearAxis(Math.max(0, ...ranks), tickCount);
  const data = points.map((each) => ({
    ...each,
    x: each.degree + shift,
    y: Math.max(each.rank, y.domain[0]),
  }));
  const marks = named
    .map((each) => ({
      ...each,
      cx: area.left + partAlong(x, each.degree + shift) * (area.right - area.left),
      cy: area.bottom - Math.max(0, partAlong(y, each.rank)) * (area.bottom - area.top),
    }))
    .sort((a, b) => a.cy - b.cy);
  const labelPlaces = spreadOut(
    marks.map(({ cy }) => cy),
    1.12 * FONT,
    FONT / 2,
    Math.max(area.bottom, marks.length * 1.12 * FONT),
  );
  const axis = numberAxis(FONT);
  const idAt = (place: number): string => graph.ids[points[place].node];
  return (
    <ScatterChart
      {...{ width, height }}
      margin={{ top: area.top, right: width - area.right, bottom: 0, left: 0 }}
      accessibilityLayer={false}
    >
      <CartesianGrid vertical={false} stroke="var(--border)" horizontalValues={y.ticks} />
      <XAxis
        {...axis}
        dataKey="x"
        domain={x.domain}
        ticks={x.ticks}
        scale={x.log ? "log" : "linear"}
        tickFormatter={(place: number) => formatCount(place - shift)}
        height={height - area.bottom}
        tickMargin={4}
        stroke="var(--soft-border)"
      />
      <YAxis
        {...axis}
        dataKey="y"
        domain={y.domain}
        ticks={y.ticks}
        scale={log ? "log" : "linear"}
        width={area.left}
        axisLine={false}
      />
      <Tooltip
        isAnimationActive={false}
        cursor={false}
        content={({ payload }) => {
          const at = payload[0]?.payload as CloudPoint | undefined;
          const rows = at && [
            { label: "Links in", value: formatCount(at.degree) },
            { label: "Rank", value: formatRank(at.rank, 6) },
          ];
          return at && rows && <ValueTip heading={shortName(labelOf(graph, at.node), 40)} rows={rows} />;
        }}
      />
      <Scatter
        data={data}
        zIndex={0}
        isAnimationActive={false}
        shape={({ cx, cy }) => <circle {...{ cx, cy }} r={3} fill="var(--node-grey)" fillOpacity={0.7} />}
        onMouseEnter={(_, place) => point(idAt(place))}
        onMouseLeave={() => point()}
        onClick={(_, place) => chooseNode(idAt(place))}
      />
      {marks.map(({ id, label, colour, cx, cy }, place) => (
        <g key={id} pointerEvents="none">
          <path
            d={`M${cx} ${cy}H${area.right - 8}L${area.right + 4} ${labelPlaces[place]}`}
            fill="none"
            stroke={colour}
            strokeOpacity={0.45}
            strokeDasharray="1 3"
          />
          <circle {...{ cx, cy }} r={4.5} fill={colour} stroke="var(--panel)" />
          <circle cx={area.right + 9} cy={labelPlaces[place]} r={3.6} fill={colour} />
          <text
            x={area.right + 17}
            y={labelPlaces[place]}
            dy="0.35em"
            fontSize={FONT}
            fontWeight={600}
            fill="var(--ink)"
          >
            {fitted(label, width - area.right - 19, FONT)}
          </text>
        </g>
      ))}
      <AxisTitles
        xLabel={x.log ? "incoming links (log)" : "incoming links"}
        yLabel={log ? "rank (log)" : "rank"}
        layout={{ area, height, fontSize: FONT }}
      />
    </ScatterChart>
  );
}
