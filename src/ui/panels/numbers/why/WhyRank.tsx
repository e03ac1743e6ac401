import { useMemo, type ReactNode } from "react";
import { formatCount } from "../../../../graph/words";
import { flowsBetweenCoCited } from "../../../../picture/figure";
import { decimalsFor, formatRank, formatTerm } from "../../../../picture/numbers";
import type { Model } from "../../../../rank/model";
import { leaders } from "../../../../rank/order";
import { useStep } from "../../../../state/playhead/playhead";
import { useDrawn } from "../../../../state/runs/drawn";
import { point } from "../../../../state/view/view";
import { isSpoiltAt, lastStepOf, stepOf, type Run } from "../../../../study/history/run";
import { cssColour } from "../../../kit/colours";
import { NodeDot } from "../../common/nodes/NodeDot";
import { NodeName } from "../../common/nodes/NodeName";
import { ROWS_TOLD_APART } from "../../common/runs/columns";
import { shownFactor } from "../../../../picture/runView";
import { Lift } from "./Lift";
import { sumFor } from "./terms";
import styles from "./Why.module.css";

export function WhyRank({
  run,
  model,
  node,
}: {
  readonly run: Run;
  readonly model: Model;
  readonly node: number;
}): ReactNode {
  const colours = useDrawn((drawn) => drawn.colours);
  const index = Math.min(useStep(), lastStepOf(run));
  const direct = run.ending?.direct;
  const after = stepOf(run, index);
  const before = direct ? after : index > 0 ? stepOf(run, index - 1) : undefined;
  const explained = useMemo(() => {
    if (!after || (index > 0 && !before)) return undefined;
    const factor = shownFactor(run, after);
    // A rank that is fading to 0 would ask for more digits than the sum has room for.
    const decimals = decimalsFor(
      leaders(after.ranks, ROWS_TOLD_APART)
        .map((each) => after.ranks[each] * factor)
        .filter((rank, _, [best]) => rank > best * 1e-4),
    );
    return {
      decimals,
      total: formatRank(after.ranks[node] * factor, decimals),
      ...sumFor(run, model, node, before, after, decimals),
    };
  }, [run, model, node, index, before, after]);
  if (!explained || isSpoiltAt(run, index)) return null;

  const { terms, rescale, decimals, total } = explained;
  const name = <NodeName graph={run.graph} node={node} most={16} />;
  return (
    <section className={styles.why} aria-labelledby="why" tabIndex={0}>
      <h2 id="why" className="heading">
        Why <span className={styles.name}>{name}</span> has <span className={styles.name}>{total}</span>
      </h2>
      <div className={styles.parts} aria-hidden>
        {terms.map(
          ({ id, value }, place) =>
            value > 0 && (
              <div
                key={place}
                style={{
                  flexGrow: value / Math.max(...terms.map((term) => term.value)),
                  background: id === undefined ? "var(--node-grey)" : cssColour(colours.get(id)),
                }}
              />
            ),
        )}
      </div>
      <ul className={styles.lines}>
        {terms.map(({ label, working, value, id, source }, place) => (
          <li key={place} onMouseEnter={() => point(id)} onMouseLeave={() => point()}>
            <span className={styles.label}>
              <NodeDot id={id} />{" "}
              <span className="clipped" title={id}>
                {label} {source !== undefined && <NodeName graph={run.graph} node={source} most={14} />}
              </span>
            </span>
            <span className={styles.working}>{working}</span>
            <span>{formatTerm(value, decimals)}</span>
          </li>
        ))}
        {rescale && (
          <li>
            <span className={styles.indented}>{rescale.label}</span>
            <span className={styles.working}>{rescale.working}</span>
            <span>÷ {formatRank(rescale.value, decimals)}</span>
          </li>
        )}
        <li className={styles.result}>
          <span>
            {name} {direct ? "in the limit" : `at step ${formatCount(index)}`}
          </span>
          <span>{total}</span>
        </li>
      </ul>
      {model.deletion?.order.includes(node) && (
        <p className="note">
          It was deleted as a dead end, so it is filled in from this step&apos;s ranks, undamped.
        </p>
      )}
      {flowsBetweenCoCited(run.settings) && (
        <p className="note">
          In HITS, rank moves along the dashed links: between pages that{" "}
          {run.settings.direction === "reverse" ? "link to the same page" : "the same page links to"}.
        </p>
      )}
      <Lift run={run} node={node} />
    </section>
  );
}
