import { useDeferredValue, useMemo, type ReactNode } from "react";
import { EMPTY_GRAPH, type Graph } from "../../../../graph/graph";
import { pathsOf } from "../../../../graph/sites";
import { formatWholePart } from "../../../../picture/amount";
import { nameOf } from "../../../../picture/names";
import { groupBy, openGroup } from "../../../../state/groups/groups";
import { useStep } from "../../../../state/playhead/playhead";
import { byGroups } from "../../../../state/runs/drawn";
import { useCurrentRun } from "../../../../state/runs/runs";
import { useView } from "../../../../state/view/view";
import { columnOf, type GroupBy } from "../../../../study/groups/groupBy";
import type { Groups } from "../../../../study/groups/groups";
import { nearestStep } from "../../../../study/history/run";
import { NodeDot } from "../../common/nodes/NodeDot";
import styles from "./Graph.module.css";

const NAMES: Readonly<Record<string, string>> = {
  structure: "Structure",
  folder: "Folder",
  clusters: "Clusters",
};

/** Folders are offered only where names have them. */
const waysFor = (graph: Graph): GroupBy[] => [
  "structure",
  ...(pathsOf(graph).some((path) => path.includes("/")) ? (["folder"] as const) : []),
  "clusters",
  ...(graph.columns ?? []).map(({ name }) => `column:${name}` as const),
];

export function GroupChoice({ graph }: { readonly graph: Graph }): ReactNode {
  const group = useView((view) => view.group);
  // It looks through every name, which can wait until a big graph's first ranks are shown.
  const surveyed = useDeferredValue(graph, EMPTY_GRAPH);
  const offered = useMemo(() => waysFor(surveyed), [surveyed]);
  const ways = group && !offered.includes(group) ? [...offered, group] : offered;
  return (
    <label>
      Group by
      <select
        aria-label="Group by"
        value={group ?? ""}
        onChange={({ target }) => groupBy(ways.find((way) => way === target.value))}
      >
        <option value="">Nothing</option>
        {ways.map((way) => (
          <option key={way} value={way}>
            {columnOf(way) ?? NAMES[way]}
          </option>
        ))}
      </select>
    </label>
  );
}

/** What the nodes' colours stand for, with each group's part of the rank. */
export function GroupLegend({ groups }: { readonly groups: Groups }): ReactNode {
  const step = nearestStep(byGroups(useCurrentRun(), groups), useStep());
  const hidden = useView((view) => view.numbersHidden);
  const { asNodes, names } = groups;
  return (
    <ul className={`note ${styles.legend}`} aria-label="Colours of the groups">
      {names.map((name, group) => (
        <li key={name}>
          <button type="button" title={`Draw the pages of ${name}`} onClick={() => openGroup(name)}>
            <NodeDot id={asNodes.ids[group]} />
            <bdi>{nameOf(asNodes, group, 16)}</bdi>
            {step && step.total > 0 && !hidden && (
              <span className="figures" translate="no">
                {formatWholePart(step.ranks[group] / step.total)}
              </span>
            )}
          </button>
        </li>
      ))}
    </ul>
  );
}
