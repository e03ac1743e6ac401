import type { ReactNode } from "react";
import { nodeOf } from "../../../../graph/graph";
import { useDrawn } from "../../../../state/runs/drawn";
import { useCurrentRun } from "../../../../state/runs/runs";
import { useView } from "../../../../state/view/view";
import { GroupLeaders } from "./GroupLeaders";
import { SpamMass } from "./SpamMass";
import styles from "./Why.module.css";
import { WhyRank } from "./WhyRank";
import { WhyShare } from "./WhyShare";

/** The arithmetic behind the selected node's rank, or the selected link's share. */
export function Why(): ReactNode {
  const run = useCurrentRun();
  const { nodes, links } = useView(({ selection }) => selection);
  const hidden = useView((view) => view.numbersHidden);
  const groups = useDrawn((drawn) => drawn.groups);
  const ofGroups = useDrawn(({ drawnGroups }) => drawnGroups !== undefined);
  const group = useView(
    ({ selectedGroup }) => groups?.names.findIndex((name) => name === selectedGroup) ?? -1,
  );
  const { graph, model } = run;
  if (!model || hidden) return null;
  if (groups && group >= 0) return <GroupLeaders run={run} groups={groups} group={group} />;
  const [node, source, target] = [nodes.at(-1), ...(links.at(-1) ?? [])].map((id) =>
    id === undefined ? -1 : nodeOf(graph, id),
  );
  if (node >= 0) return <WhyRank run={run} model={model} node={node} />;
  if (source >= 0 && target >= 0) return <WhyShare graph={graph} model={model} link={[source, target]} />;
  if (ofGroups) return <p className={`note ${styles.hint}`}>Select a group to see its leaders.</p>;
  if (run.settings.teleport !== "") return <SpamMass run={run} />;
  return <p className={`note ${styles.hint}`}>Select a page or a link to see where its number comes from.</p>;
}
