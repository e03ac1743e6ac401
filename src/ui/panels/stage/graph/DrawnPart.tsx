import type { ReactNode } from "react";
import { nodeOf } from "../../../../graph/graph";
import { counted, formatCount } from "../../../../graph/words";
import { nameOf } from "../../../../picture/names";
import { FOLLOWED } from "../../../../picture/step/phases";
import { useDoc } from "../../../../state/document/document";
import { drawGroups } from "../../../../state/groups/groups";
import { isBig, LEADERS_DRAWN, useDrawn } from "../../../../state/runs/drawn";
import { figureNow } from "../../../../state/runs/figures";
import { drawPart } from "../../../../state/runs/placing";
import { useCurrentRun } from "../../../../state/runs/runs";
import { setView, useView } from "../../../../state/view/view";
import { Button } from "../../../kit/Button";
import styles from "./Graph.module.css";
import { GroupChoice, GroupLegend } from "./GroupChoice";

const TURNED = "Every link is drawn turned round.";
const COUNTS = [10, 25, 50, LEADERS_DRAWN, 200, 300];
/** A graph with columns has groups worth a look from this many nodes. */
const GROUPED_FROM = 12;

/** Says which part of a big or tangled graph is drawn, or which groups, and changes it. */
export function DrawnPart({ turned }: { readonly turned: boolean }): ReactNode {
  const { graph, nodes, groups, drawnGroups } = useDrawn();
  const run = useCurrentRun();
  const around = useView((view) => view.around);
  const grouped = useView((view) => view.group !== undefined);
  const draw = useView((view) => view.draw);
  const opened = useView(({ within }) => groups?.names.findIndex((name) => name === within) ?? -1);
  const mostDrawn = useView((view) => view.mostDrawn ?? LEADERS_DRAWN);
  const selected = useView(({ selection }) => selection.nodes[0]);
  const placed = useDoc(({ positions }) => nodes.some((node) => positions.has(graph.ids[node])));
  const { spareLinks } = figureNow(run);
  const isPlain = graph.ids.length <= (graph.columns?.length ? GROUPED_FROM : FOLLOWED.nodes);
  if ((isPlain && around === undefined && !grouped && spareLinks.length === 0) || nodes.length === 0)
    return turned && <p className={`note ${styles.part}`}>{TURNED}</p>;

  const big = isBig(graph);
  const named = (id: string): string => nameOf(graph, nodeOf(graph, id), 16);
  const centre = around !== undefined && nodeOf(graph, around) >= 0 ? around : undefined;
  const all = formatCount(graph.ids.length);
  function partDrawn(): string {
    if (drawnGroups)
      return `${all} nodes in ${counted((drawnGroups.unfolded ?? drawnGroups).names.length, "group")}${drawnGroups.unfolded ? `, drawn as ${drawnGroups.names.length}` : ""}`;
    if (centre !== undefined)
      return `Drawing ${named(centre)} and ${counted(nodes.length - 1, "neighbour")}, of ${all}`;
    if (groups && opened >= 0) {
      const which = nodes.length < groups.sizes[opened] ? `the top ${nodes.length} of ` : "the ";
      return `Drawing ${which}${formatCount(groups.sizes[opened])} in ${nameOf(groups.asNodes, opened)}`;
    }
    return big
      ? `Drawing the ${run.problem ? "first" : "top"} ${nodes.length} of ${all}`
      : `Drawing all ${all} nodes`;
  }
  const showNodes = (): void =>
    opened >= 0 ? drawPart({ within: undefined }) : setView({ draw: undefined, selectedGroup: undefined });

  return (
    <>
      <div className={`note ${styles.part}`}>
        <label>
          Draw
          <select
            aria-label="Draw"
            value={draw ?? "nodes"}
            onChange={({ target }) => (target.value === "groups" ? drawGroups() : showNodes())}
          >
            <option value="nodes">The nodes</option>
            <option value="groups">The groups</option>
          </select>
        </label>
        {big && !draw && (
          <select
            aria-label="Nodes drawn"
            value={mostDrawn}
            onChange={({ target }) => drawPart({ mostDrawn: Number(target.value) })}
          >
            {COUNTS.map((count) => (
              <option key={count}>{count}</option>
            ))}
          </select>
        )}
        <GroupChoice graph={graph} />
        {selected !== undefined && selected !== centre && nodeOf(graph, selected) >= 0 && (
          <Button small onClick={() => drawPart({ around: selected })}>
            Neighbours of {named(selected)}
          </Button>
        )}
        {(centre !== undefined || opened >= 0) && !draw && (
          <Button small onClick={() => drawPart({ around: undefined, within: undefined })}>
            {big ? "Back to the top" : "Draw all"}
          </Button>
        )}
        <p className={styles.remark} title="All nodes are ranked, drawn or not.">
          <span>{partDrawn()}</span>
          {spareLinks.length > 0 ? ", each with the two links that bring it most." : "."}
          {spareLinks.length > 0 && <span className={styles.advice}> Select one for all of its links.</span>}
          {turned && ` ${TURNED}`}
        </p>
      </div>
      {!placed && !drawnGroups && (
        <p className={`note ${styles.waiting}`} aria-busy>
          Laying out…
        </p>
      )}
      {groups && !drawnGroups && <GroupLegend groups={groups} />}
    </>
  );
}
