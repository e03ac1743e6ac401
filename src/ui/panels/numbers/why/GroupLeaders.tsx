import { useMemo, type ReactNode } from "react";
import { labelOf } from "../../../../graph/graph";
import { counted } from "../../../../graph/words";
import { nameOf } from "../../../../picture/names";
import { decimalsFor, formatRank } from "../../../../picture/numbers";
import { shownFactor } from "../../../../picture/runView";
import { openGroup } from "../../../../state/groups/groups";
import { useStep } from "../../../../state/playhead/playhead";
import { leadersOf, type Groups } from "../../../../study/groups/groups";
import { isSpoiltAt, nearestStep, type Run } from "../../../../study/history/run";
import { Button } from "../../../kit/Button";
import { NodeName } from "../../common/nodes/NodeName";
import styles from "./Why.module.css";

const LISTED = 5;

interface Props {
  /** The real run, of nodes. */
  readonly run: Run;
  readonly groups: Groups;
  readonly group: number;
}

/** The best nodes of the selected group, and the way in to all of them. */
export function GroupLeaders({ run, groups, group }: Props): ReactNode {
  const index = useStep();
  const step = isSpoiltAt(run, index) ? undefined : nearestStep(run, index);
  const leaders = useMemo(() => {
    if (!step) return [];
    const factor = shownFactor(run, step);
    return leadersOf(groups, group, step.ranks, LISTED).map((node) => ({
      node,
      rank: step.ranks[node] * factor,
    }));
  }, [run, step, groups, group]);
  const decimals = decimalsFor(leaders.map(({ rank }) => rank));
  return (
    <section className={styles.why} aria-labelledby="leaders" tabIndex={0}>
      <h2 id="leaders" className="heading">
        Leaders of{" "}
        <span className={styles.name}>
          <NodeName graph={groups.asNodes} node={group} />
        </span>
      </h2>
      <ul className={styles.lines}>
        {leaders.map(({ node, rank }) => (
          <li key={node}>
            <span className={styles.label}>
              <bdi className="clipped" title={labelOf(run.graph, node)}>
                {nameOf(run.graph, node, 26)}
              </bdi>
            </span>
            <span className={styles.working} />
            <span translate="no">{formatRank(rank, decimals)}</span>
          </li>
        ))}
      </ul>
      <div>
        <Button small onClick={() => openGroup(groups.names[group])}>
          Open its {counted(groups.sizes[group], "page")}
        </Button>
      </div>
    </section>
  );
}
