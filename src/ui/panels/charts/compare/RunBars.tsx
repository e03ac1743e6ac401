import type { ReactNode } from "react";
import { NodeBars } from "../frame/NodeBars";
import { useChartedNodes } from "../../common/nodes/useChartedNodes";
import type { Ranking, Rankings } from "./rankings";

interface Props extends Rankings {
  readonly title: string;
  /** Where the bars will end up. It sets their order and the axis, so that neither jumps as they grow. */
  readonly final: readonly Ranking[];
}

const shown = ({ values, factor }: Ranking, node: number): number | undefined =>
  values && values[node] * factor;

export function RunBars({ graph, rankings, final, title }: Props): ReactNode {
  const leading = final.find(({ isCurrent, values }) => isCurrent && values) ?? final[0];
  const nodes = useChartedNodes(graph).toSorted(
    (a, b) => (shown(leading, b.node) ?? 0) - (shown(leading, a.node) ?? 0),
  );
  const highest = (among: readonly Ranking[]): number =>
    Math.max(
      0,
      ...among.flatMap((each) =>
        each.trouble === "diverges" ? [] : nodes.map(({ node }) => shown(each, node) ?? 0),
      ),
    );
  return (
    <NodeBars
      title={title}
      series={rankings}
      groups={nodes.map(({ id, label, node }) => ({
        id,
        label,
        values: rankings.map((ranking) => shown(ranking, node)),
      }))}
      highest={Math.max(1.1 * highest(final), highest(rankings))}
    />
  );
}
