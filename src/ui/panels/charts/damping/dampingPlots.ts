import { listed } from "../../../../graph/words";
import { SETTINGS } from "../../../../rank/settings";
import { LARGEST_D, type Crossing, type Sweep } from "../../../../study/sweep/sweep";
import type { Plot } from "../../../kit/plots/plot";
import type { ChartedNode } from "../../common/nodes/useChartedNodes";

/** One node overtaking another, as d rises. */
export interface Overtaking {
  readonly d: number;
  readonly rank: number;
  readonly words: string;
}

const AXIS = { xLabel: "damping factor d", xMax: LARGEST_D };

export function rankPlot({ nodes, points }: Sweep, charted: readonly ChartedNode[]): Plot {
  const series = charted.flatMap(({ node, id, label, colour }) => {
    const place = nodes.indexOf(node);
    const line = points.map(({ d, ranks }) => ({ x: d, y: ranks && ranks[place] }));
    return place < 0 ? [] : { key: id, id, label, colour, points: line };
  });
  return { ...AXIS, series, yLabel: "final rank" };
}

export function stepsPlot({ points, counted }: Sweep): Plot {
  const line = points.flatMap(({ d, steps }) => (steps === null ? [] : { x: d, y: steps }));
  // Towards d = 1 the steps may shoot up, which would flatten the rest of the line.
  const log = line.some(({ y }) => y > 200);
  const series = {
    key: "steps",
    name: SETTINGS.solver.choices[counted.solver].short,
    colour: "var(--ink)",
    points: line,
  };
  return { ...AXIS, series: [series], yLabel: log ? "steps (log)" : "steps", log };
}

/** Among the charted nodes, in order of d. Nodes that are level all along pass, or are passed, together. */
export function overtakings(sweep: Sweep, charted: readonly ChartedNode[]): Overtaking[] {
  const labels = new Map(charted.map(({ node, label }) => [node, label]));
  const together = new Map<string, Crossing[]>();
  for (const crossing of sweep.crossings) {
    const { d, passer, passed } = crossing;
    if (!labels.has(passer) || !labels.has(passed)) continue;
    const lines = [passer, passed].flatMap((node) => [d, 0.99 * d].map((at) => rankAt(sweep, node, at)));
    const key = [d, ...lines].map((value) => value.toPrecision(7)).join();
    together.set(key, [...(together.get(key) ?? []), crossing]);
  }
  return [...together.values()].map((group) => {
    const [{ d, passer }] = group;
    const [passers, passed] = (["passer", "passed"] as const).map((role) => [
      ...new Set(group.map((crossing) => labels.get(crossing[role]) ?? "")),
    ]);
    return {
      d,
      rank: rankAt(sweep, passer, d),
      words: `${listed(passers)} ${passers.length > 1 ? "pass" : "passes"} ${listed(passed)} at ${d.toFixed(2)}`,
    };
  });
}

function rankAt({ nodes, points }: Sweep, node: number, d: number): number {
  const after = Math.max(
    1,
    points.findIndex((point) => point.d >= d),
  );
  const [low, high] = [points[after - 1], points[after]];
  const [from, to] = [low, high].map(({ ranks }) => ranks?.[nodes.indexOf(node)] ?? 0);
  return from + ((to - from) * (d - low.d)) / (high.d - low.d);
}
